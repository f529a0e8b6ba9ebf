import { Logger } from "shared/framework/logger";
import { describe } from "shared/framework/net/codec/describe";
import { encode, pack } from "shared/framework/net/codec/encode";
import { Parcel } from "shared/framework/net/codec/writer";
import { NetFailure, RequestEndpoint } from "shared/framework/net/contract";
import { LIMITS } from "shared/framework/net/limits";
import { Cancel } from "shared/framework/net/listeners";
import { callFormatOf, reasonsOf, SUCCEEDED } from "shared/framework/net/protocol";
import { fail, Result } from "shared/framework/result";
import { Hub, Inbound, Served } from "./hub";
import { runThrough } from "./middleware";
import { Route } from "./route";
import { ServerRequest } from "./server-port";
import { Visit } from "./visit";

const log = new Logger("NetBridge");

type Reply = Result<unknown, string>;
type Handler = (player: Player, input: unknown) => Reply;

/** Packs a reply. Throws if the contract does not allow it. */
export function packReply({ id, name, endpoint }: Route<RequestEndpoint>, callId: number, reply: Reply): Parcel {
	if (!typeIs(reply, "table")) error(`NetBridge: ${name}: expected a Result, got ${describe(reply)}`, 0);
	if (reply.ok) return encode(`${name} reply`, [id, callId, SUCCEEDED], endpoint.output.codec, reply.value);

	const status = reasonsOf(endpoint).indexOf(reply.reason) + 1;
	if (status === SUCCEEDED) error(`NetBridge: ${name}: ${describe(reply.reason)} is not one of its errors`, 0);
	return pack([id, callId, status], () => {});
}

/** Runs a request's handler for each call, and sees that each gets exactly one reply. */
export function serveRequest(hub: Hub, route: Route<RequestEndpoint>): Served {
	let handler: Handler | undefined;
	let hasWarned = false;

	function holdForHandler(visit: Visit, deliver: () => void): void {
		if (!hasWarned) log.warn(`${route.name} was called before it had a handler. Set one in a Controller's onInit.`);
		hasWarned = true;
		hub.visits.holdUnheard(visit, route, deliver);
	}

	function callHandler(current: Handler, player: Player, input: unknown): Reply {
		if (hub.middleware.isEmpty()) return current(player, input);
		const call = { player, endpoint: route.name, input, reportViolation: () => hub.reportViolation(player, route) };
		return runThrough(hub.middleware, call, () => current(player, input));
	}

	function start(visit: Visit, input: unknown, callId: number): void {
		const arrivedAt = os.clock();
		let isAnswered = false;
		let hasTurn = false;
		let cancelTimeout: Cancel | undefined;

		function answer(reply: Reply): void {
			if (isAnswered) return;
			hub.outbox.addReply(visit, route, packReply(route, callId, reply), reply);
			isAnswered = true;
			visit.handlersInFlight -= 1;
			cancelTimeout?.();
			if (hasTurn) visit.turns.noteReply();
		}

		function run(): void {
			const current = handler;
			if (current === undefined || isAnswered) return;
			const [succeeded, problem] = xpcall(
				() => answer(callHandler(current, visit.player, input)),
				(thrown) => debug.traceback(tostring(thrown), 2),
			);
			if (succeeded) return;
			answer(fail("serverError"));
			log.error(`${route.name} failed: ${problem}`);
		}

		function runInTurn(): boolean {
			// With little time left it could time out halfway, and the client would undo a change that did happen.
			if (os.clock() - arrivedAt > route.endpoint.timeout * LIMITS.turnWaitShare) answer(fail("rateLimited"));
			if (isAnswered) return false;
			hasTurn = true;
			task.spawn(run);
			return true;
		}

		function launch(): void {
			if (route.endpoint.optimistic === true) visit.turns.take(runInTurn);
			else task.spawn(run);
		}

		visit.handlersInFlight += 1;
		if (handler === undefined) holdForHandler(visit, launch);
		else launch();
		if (isAnswered || visit.hasLeft) return;

		// A slow handler is left to finish, since stopping it halfway could do more harm. Only its slot is taken back.
		cancelTimeout = hub.visits.runAfter(visit, route.endpoint.timeout, () => answer(fail("timeout")));
	}

	const port: ServerRequest<unknown, unknown, string> = {
		handle: (newHandler) => {
			if (handler !== undefined) error(`NetBridge: ${route.name} already has a handler`, 2);
			handler = newHandler;
			hub.visits.releaseUnheard(route);
		},
		reportViolation: (player) => hub.reportViolation(player, route),
	};

	function refuse(visit: Visit, callId: number, reason: NetFailure): void {
		const refusal = fail(reason);
		hub.outbox.addReply(visit, route, packReply(route, callId, refusal), refusal);
	}

	const inbound: Inbound = {
		...callFormatOf(route.endpoint),
		key: route.endpoint.key,
		rateLimit: route.endpoint.rateLimit,
		receive: (visit, input, callId) => {
			if (visit.handlersInFlight < LIMITS.handlersInFlight) start(visit, input, callId);
			else refuse(visit, callId, "rateLimited");
		},
		reject: (visit, callId) => refuse(visit, callId, "rejected"),
	};
	return { route, port, inbound };
}
