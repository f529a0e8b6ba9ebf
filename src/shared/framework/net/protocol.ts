import { Codec } from "./codec/codec";
import { Contract, Endpoint, NET_FAILURES, RequestEndpoint, ToServerEndpoint } from "./contract";
import { LIMITS } from "./limits";
import { s } from "./schema";

// A packet is a run of messages, each starting with an id. A client's packet has a sequence number before them.
// The client says HELLO. The server answers HELLO with the visit's secret, and a CONTRACT for each that it serves.
// The client answers CONTRACT for those that it has too, and only then is it sent their events and states.

/** The id of a greeting. */
export const HELLO = 0;
/** The id of the server's offer of a contract, and of the client's acceptance. */
export const CONTRACT = 1;
/** The server numbers endpoints from here, as their ports are made. */
export const FIRST_ENDPOINT = 2;

/** Where the server puts its remotes in ReplicatedStorage, outside every folder that Rojo syncs. */
export const REMOTE_NAMES = { reliable: "NetBridge", unreliable: "NetBridgeUnreliable" } as const;

/** What the server says of a contract. */
export const OFFER = s.struct({ name: s.string(1024), firstId: s.int(0, 65_535), fingerprint: s.int(0, 2 ** 32 - 1) });

/** A reply's status when the request succeeded. Any other is a position in `reasonsOf`, counted from 1. */
export const SUCCEEDED = 0;

/** The most that a packet's sequence number and one message's id and key can add to a message. */
export const ENVELOPE_BYTES = 10;

/** Every reason that a request can fail with. */
export function reasonsOf(endpoint: RequestEndpoint): readonly string[] {
	return [...NET_FAILURES, ...endpoint.errors];
}

/** Whether an endpoint uses the unreliable remote. */
export function isUnreliable(endpoint: Endpoint): boolean {
	return "unreliable" in endpoint && endpoint.unreliable;
}

/** How the calls of an endpoint travel from a client. */
export interface CallFormat {
	readonly kind: "request" | "event";
	readonly codec: Codec;
	readonly unreliable: boolean;
}

/** Each side works this out once for an endpoint, not for each call. */
export function callFormatOf(endpoint: RequestEndpoint | ToServerEndpoint): CallFormat {
	if (endpoint.kind === "request") return { kind: "request", codec: endpoint.input.codec, unreliable: false };
	return { kind: "event", codec: endpoint.schema.codec, unreliable: endpoint.unreliable };
}

/** The size limit of an unreliable packet, or of a client's reliable one. */
export function packetLimit(unreliable: boolean): number {
	return unreliable ? LIMITS.unreliablePacketBytes : LIMITS.packetBytes;
}

/** Throws unless a message of this weight fits in one packet. */
export function checkFits(name: string, weight: number, unreliable: boolean): void {
	const limit = packetLimit(unreliable) - ENVELOPE_BYTES;
	if (weight <= limit) return;
	const what = unreliable ? "an unreliable event" : "a message from a client";
	error(`NetBridge: ${name}: ${weight} bytes is over the ${limit} that ${what} may take`, 0);
}

/** A contract's endpoints in the order of their names, which is the order of their ids. */
export function endpointsOf(contract: Contract): (readonly [string, Endpoint])[] {
	const entries = new Array<readonly [string, Endpoint]>();
	for (const [key, endpoint] of pairs(contract.endpoints)) entries.push([key, endpoint]);
	return entries.sort(([left], [right]) => left < right);
}

function layoutOf({ expected, shape }: Codec): string {
	if (shape === undefined) return expected;
	if (shape.kind === "optional") return `${layoutOf(shape.inner)}?`;
	if (shape.kind === "array") return `${expected}(${layoutOf(shape.item)})`;
	if (shape.kind === "map") return `${expected}(${layoutOf(shape.key)}:${layoutOf(shape.item)})`;
	const parts =
		shape.kind === "struct"
			? shape.fields.map((field, index) => `${shape.names[index]}:${layoutOf(field)}`)
			: [...shape.variants].map(([, variant]) => layoutOf(variant));
	return `${shape.kind}(${parts.sort().join()})`;
}

function summarise(endpoint: Endpoint): string {
	const key = "key" in endpoint ? endpoint.key : "";
	const layout =
		endpoint.kind === "request"
			? `${layoutOf(endpoint.input.codec)} ${layoutOf(endpoint.output.codec)} ${endpoint.errors.join()}`
			: layoutOf(endpoint.schema.codec);
	return `${endpoint.kind} ${key} ${isUnreliable(endpoint)} ${layout}`;
}

/** A hash of all that decides a contract's wire format, so that two sides that disagree find out before they talk. */
export function fingerprintOf(contract: Contract): number {
	const summary = endpointsOf(contract).map(([key, endpoint]) => `${key} ${summarise(endpoint)}`);
	const bytes = buffer.fromstring(summary.join(";"));
	let hash = 0;
	for (const offset of $range(0, buffer.len(bytes) - 1))
		hash = (hash * 65_599 + buffer.readu8(bytes, offset)) % 2 ** 32;
	return hash;
}
