//!native
//!optimize 2
import { KEY_BYTES, keyFor } from "shared/framework/net/call-keys";
import { advance, createReader, Reader, readVarint, remaining } from "shared/framework/net/codec/reader";
import { weighParcel } from "shared/framework/net/codec/weigh";
import { Parcel } from "shared/framework/net/codec/writer";
import { KeyLevel } from "shared/framework/net/contract";
import { LIMITS } from "shared/framework/net/limits";
import { CONTRACT, HELLO, packetLimit } from "shared/framework/net/protocol";
import { receiverBucket, spend, take } from "shared/framework/net/token-bucket";
import { TrafficMeter } from "shared/framework/net/traffic";
import { Catalogue } from "./catalogue";
import { ViolationListener, ViolationReason } from "./violation";
import { Visit } from "./visit";

/** What a violation names when no endpoint was reached. */
const NO_ENDPOINT = "packet";

/** What a client passed to the remote. */
type Unchecked = Readonly<Record<keyof Parcel, unknown>>;

/** A packet that is being read. */
interface Reading {
	readonly visit: Visit;
	readonly reader: Reader;
	readonly unreliable: boolean;
	readonly arrivedAt: number;
	sequence: number;
	/** Whether it is newer than every packet whose per-call keys have been used. */
	isNew: boolean;
	position: number;
	endpoint: string;
}

/** Charges a packet to its sender's budget, and says what is wrong with it if it must not be read. */
function admit({ byteBudget }: Visit, limit: number, packet: Unchecked, now: number): ViolationReason | undefined {
	if (!take(byteBudget, LIMITS.packetCharge, now)) return "flood";
	const { bytes, references } = packet;
	if (!typeIs(bytes, "buffer") || !(references === undefined || typeIs(references, "table"))) return "malformed";

	const weight = weighParcel(packet as Parcel, limit);
	if (weight <= limit && take(byteBudget, weight, now)) return undefined;
	// Weighing is work too, so a refused packet is not free.
	spend(byteBudget, math.min(weight, limit), now);
	return weight <= limit ? "flood" : weight < math.huge ? "oversized" : "malformed";
}

function readKey(reading: Reading, level: KeyLevel): "valid" | "stale" | "wrong" {
	if (level === "none") return "valid";
	const { visit, reader, sequence } = reading;
	const key = buffer.readu16(reader.bytes, advance(reader, KEY_BYTES));
	if (key !== keyFor(level, visit.secret, sequence, reading.position)) return "wrong";
	if (level === "visit") return "valid";
	if (!reading.isNew) return "stale";
	visit.usedSequences[reading.unreliable ? "unreliable" : "reliable"] = sequence;
	return "valid";
}

/** Stands between clients and handlers. The first violation in a packet ends it, so junk costs little to refuse. */
export class Inbox {
	constructor(
		private readonly catalogue: Catalogue,
		private readonly traffic: TrafficMeter,
		private readonly report: ViolationListener,
	) {}

	/** Checks what a client sent, and passes on each valid call in it. */
	receive(visit: Visit, unreliable: boolean, bytes: unknown, references: unknown): void {
		const packet = { bytes, references };
		const arrivedAt = os.clock();
		const refusal = admit(visit, packetLimit(unreliable), packet, arrivedAt);
		if (refusal !== undefined) return this.report(visit.player, NO_ENDPOINT, refusal);

		const reader = createReader(packet as Parcel, false);
		const reading = {
			visit,
			reader,
			unreliable,
			arrivedAt,
			sequence: 0,
			isNew: false,
			position: 0,
			endpoint: NO_ENDPOINT,
		};
		// Handlers run on threads of their own, so only decoding can throw here.
		const [succeeded, outcome] = pcall(() => this.readPacket(reading));
		const violation = succeeded ? outcome : "malformed";
		if (violation !== undefined) this.report(visit.player, reading.endpoint, violation);
	}

	private readPacket(reading: Reading): ViolationReason | undefined {
		const { visit, reader } = reading;
		reading.sequence = readVarint(reader);
		reading.isNew = reading.sequence > visit.usedSequences[reading.unreliable ? "unreliable" : "reliable"];
		do {
			reading.endpoint = NO_ENDPOINT;
			const violation = this.readMessage(reading);
			if (violation !== undefined) return violation;
			reading.position += 1;
		} while (remaining(reader) > 0 && !visit.hasLeft);
	}

	private readMessage(reading: Reading): ViolationReason | undefined {
		const { visit, reader, unreliable } = reading;
		const start = reader.offset;
		const id = readVarint(reader);
		if (id === HELLO && !unreliable) return this.catalogue.greet(visit) ? undefined : "malformed";
		if (id === CONTRACT && !unreliable) {
			return this.catalogue.accept(visit, readVarint(reader)) ? undefined : "malformed";
		}

		const served = this.catalogue.find(id);
		if (served === undefined) return "malformed";
		const { route, inbound } = served;
		reading.endpoint = route.name;
		if (inbound === undefined || inbound.unreliable !== unreliable) return "malformed";

		// On the unreliable remote, an honest packet can be overtaken by a later one. It is dropped without blame.
		const key = readKey(reading, inbound.key);
		if (key === "wrong" || (key === "stale" && !unreliable)) return "badKey";

		let rateLimit = visit.rateLimits.get(route);
		if (rateLimit === undefined) {
			rateLimit = receiverBucket(inbound.rateLimit, visit.since);
			visit.rateLimits.set(route, rateLimit);
		}
		if (!take(rateLimit, 1, reading.arrivedAt)) return "flood";

		const callId = inbound.kind === "request" ? readVarint(reader) : 0;
		reader.isMissingInstance = false;
		const input = inbound.codec.read(reader);
		if (key === "stale") return undefined;

		this.traffic.record("received", inbound.kind, route.name, input, reader.offset - start, visit.player);
		if (reader.isMissingInstance) inbound.reject?.(visit, callId);
		else inbound.receive(visit, input, callId);
	}
}
