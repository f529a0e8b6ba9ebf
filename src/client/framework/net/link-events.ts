import { Logger } from "shared/framework/logger";
import { Backlog } from "shared/framework/net/backlog";
import { Reader } from "shared/framework/net/codec/reader";
import { ToClientEndpoint, ToServerEndpoint } from "shared/framework/net/contract";
import { runAfter } from "shared/framework/net/delay";
import { Listeners } from "shared/framework/net/listeners";
import { TrafficMeter } from "shared/framework/net/traffic";
import { Call, openChannel, packCall } from "./call";
import { ClientListener, ClientSender } from "./client-port";
import { Outbox } from "./outbox";
import { Linked, Route } from "./route";

const log = new Logger("NetBridge");

const NO_HEADER: readonly number[] = [];

/** Seconds between two warnings about the same endpoint. */
const WARNING_INTERVAL = 10;

/** Sends a client's events. */
export function linkToServer(outbox: Outbox, route: Route<ToServerEndpoint>): Linked {
	const channel = openChannel(route);
	let warnedAt = -math.huge;

	function queue(call: Call): boolean {
		if (outbox.add(call)) return true;
		if (os.clock() - warnedAt >= WARNING_INTERVAL) {
			warnedAt = os.clock();
			log.warn(`${route.name} is over its rate limit, so events are being dropped. Send fewer, or raise it.`);
		}
		return false;
	}

	const port: ClientSender<unknown> = {
		send: (payload) => queue(packCall(channel, NO_HEADER, payload)),
		after: (seconds) => ({
			send: (payload) => {
				const call = packCall(channel, NO_HEADER, payload);
				return runAfter(seconds, () => queue(call));
			},
		}),
	};
	return { route, port };
}

/** Hands the server's events to their listeners. */
export function linkToClient(traffic: TrafficMeter, route: Route<ToClientEndpoint>): Linked {
	const listeners = new Listeners<[unknown]>();
	const unheard = new Backlog(route.name);
	let hasBeenConnected = false;

	function receive(reader: Reader, start: number): void {
		const payload = route.endpoint.schema.codec.read(reader);
		traffic.record("received", "event", route.name, payload, reader.offset - start);
		if (reader.isMissingInstance) log.debug(`dropped ${route.name}: this client cannot see an Instance in it`);
		else if (hasBeenConnected) listeners.fire(payload);
		else if (!route.endpoint.unreliable) unheard.add(() => listeners.fire(payload));
	}

	const port: ClientListener<unknown> = {
		connect: (listener) => {
			const disconnect = listeners.add(listener);
			hasBeenConnected = true;
			unheard.release();
			return disconnect;
		},
	};
	return { route, port, receive };
}
