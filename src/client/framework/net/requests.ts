import { Reader, readVarint } from "shared/framework/net/codec/reader";
import { RequestEndpoint } from "shared/framework/net/contract";
import { runAfter } from "shared/framework/net/delay";
import { LIMITS } from "shared/framework/net/limits";
import { reasonsOf, SUCCEEDED } from "shared/framework/net/protocol";
import { TrafficMeter } from "shared/framework/net/traffic";
import { fail, ok, Result } from "shared/framework/result";
import { Channel, openChannel, packCall } from "./call";
import { ClientRequest } from "./client-port";
import { Outbox } from "./outbox";
import { Linked, Route } from "./route";

type Reply = Result<unknown, string>;

/** Call ids start again from 0 here, long after any reply to an earlier use could come. */
const CALL_IDS = 2 ** 21;

/** Matches replies to the threads that wait for them. */
export class Requests {
	private readonly waiting = new Map<number, (reply: Reply) => void>();
	private lastCallId = 0;

	constructor(
		private readonly outbox: Outbox,
		private readonly traffic: TrafficMeter,
	) {}

	/** Sets up one request endpoint. */
	link(route: Route<RequestEndpoint>): Linked {
		const channel = openChannel(route);
		const reasons = reasonsOf(route.endpoint);
		const port: ClientRequest<unknown, unknown, string> = {
			invoke: (input) => this.invoke(channel, route.endpoint.timeout, input),
		};

		const receive = (reader: Reader, start: number): void => {
			const callId = readVarint(reader);
			const status = readVarint(reader);
			const sent =
				status === SUCCEEDED ? ok(route.endpoint.output.codec.read(reader)) : fail(reasons[status - 1]);
			const reply = reader.isMissingInstance ? fail("unavailable") : sent;
			this.traffic.record("received", "reply", route.name, reply, reader.offset - start);
			this.waiting.get(callId)?.(reply);
		};
		return { route, port, receive };
	}

	private invoke(channel: Channel, timeout: number, input: unknown): Reply {
		if (!coroutine.isyieldable()) error(`NetBridge: ${channel.route.name} was invoked where code cannot yield`, 0);
		const callId = (this.lastCallId + 1) % CALL_IDS;
		const call = packCall(channel, [callId], input);
		if (this.waiting.size() >= LIMITS.requestsInFlight || !this.outbox.add(call)) return fail("rateLimited");
		this.lastCallId = callId;

		const caller = coroutine.running();
		const finish = (reply: Reply): void => {
			this.waiting.delete(callId);
			cancelTimeout();
			// The caller's thread may have been cancelled meanwhile.
			if (coroutine.status(caller) === "suspended") task.spawn(caller, reply);
		};
		const cancelTimeout = runAfter(timeout, () =>
			finish(fail(this.outbox.withdraw(call) ? "unavailable" : "timeout")),
		);
		this.waiting.set(callId, finish);
		return coroutine.yield()[0] as Reply;
	}
}
