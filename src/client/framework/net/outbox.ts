import { KEY_BYTES, keyFor } from "shared/framework/net/call-keys";
import { encode } from "shared/framework/net/codec/encode";
import { weighParcel } from "shared/framework/net/codec/weigh";
import { createWriter, Parcel, reserve, takeParcel, writeParcel, writeVarint } from "shared/framework/net/codec/writer";
import { RequestEndpoint, ToServerEndpoint } from "shared/framework/net/contract";
import { LIMITS } from "shared/framework/net/limits";
import { checkFits, CONTRACT, ENVELOPE_BYTES, HELLO, isUnreliable, packetLimit } from "shared/framework/net/protocol";
import { available, senderBucket, spend, take, TokenBucket } from "shared/framework/net/token-bucket";
import { TrafficMeter } from "shared/framework/net/traffic";
import { Route } from "./route";

type CallRoute = Route<RequestEndpoint | ToServerEndpoint>;
type Send = (unreliable: boolean, packet: Parcel) => void;

/** A call, packed but for its id and key, which are not known until it goes. */
export interface Call {
	readonly route: CallRoute;
	readonly input: unknown;
	readonly parcel: Parcel;
	readonly weight: number;
	readonly unreliable: boolean;
}

/** Packs a call. Throws if `input` breaks its schema, or is too large for a packet. */
export function packCall(route: CallRoute, header: readonly number[], input: unknown): Call {
	const { name, endpoint } = route;
	const parcel = encode(name, header, (endpoint.kind === "request" ? endpoint.input : endpoint.schema).codec, input);
	const weight = weighParcel(parcel);
	const unreliable = isUnreliable(endpoint);
	checkFits(name, weight, unreliable);
	return { route, input, parcel, weight, unreliable };
}

/** Sends each frame's calls as one packet. It keeps to the server's limits, so that an honest client never breaks one. */
export class Outbox {
	/** What the server said to make call keys from. */
	secret = 0;

	private readonly writer = createWriter();
	private readonly byteBudget = senderBucket(LIMITS.byteRate);
	private readonly allowances = new Map<CallRoute, { readonly rateLimit: TokenBucket; queued: number }>();
	private handshake: (readonly number[])[] = [[HELLO]];
	private readonly reliable = new Array<Call>();
	private readonly unreliable = new Array<Call>();
	private sequence = 0;

	constructor(private readonly traffic: TrafficMeter) {}

	/** Tells the server that this client has a contract. */
	accept(contractId: number): void {
		this.handshake.push([CONTRACT, contractId]);
	}

	/** Queues a call, unless its endpoint's rate limit has no room. That also bounds the queue while it cannot go. */
	add(call: Call): boolean {
		const { route } = call;
		let allowance = this.allowances.get(route);
		if (allowance === undefined) {
			allowance = { rateLimit: senderBucket(route.endpoint.rateLimit), queued: 0 };
			this.allowances.set(route, allowance);
		}
		if (available(allowance.rateLimit, os.clock()) < allowance.queued + 1) return false;
		allowance.queued += 1;
		(call.unreliable ? this.unreliable : this.reliable).push(call);
		return true;
	}

	/** Takes a reliable call back. Returns false if it has gone already. */
	withdraw(call: Call): boolean {
		const index = this.reliable.indexOf(call);
		if (index === -1) return false;
		this.reliable.remove(index);
		this.dequeue(call, 0);
		return true;
	}

	/** Sends what the byte budget allows. Reliable calls that cannot go yet wait, and unreliable ones are dropped. */
	flush(send: Send): void {
		if (!this.handshake.isEmpty()) this.sendHandshake(send);
		if (!this.reliable.isEmpty()) this.sendCalls(send, false, this.reliable);
		if (this.unreliable.isEmpty()) return;

		// They must not use up the budget that a reliable call is waiting for.
		const isStarved = this.reliable.some((call) => call.route.id !== undefined);
		if (!isStarved) this.sendCalls(send, true, this.unreliable);
		for (const dropped of this.unreliable) this.dequeue(dropped, 0);
		this.unreliable.clear();
	}

	private dequeue(call: Call, cost: number): void {
		const allowance = this.allowances.get(call.route);
		if (allowance === undefined) return;
		allowance.queued -= 1;
		spend(allowance.rateLimit, cost, os.clock());
	}

	private startPacket(): void {
		this.sequence += 1;
		writeVarint(this.writer, this.sequence);
	}

	private sendHandshake(send: Send): void {
		this.startPacket();
		for (const message of this.handshake) {
			for (const field of message) writeVarint(this.writer, field);
		}
		this.handshake = [];
		spend(this.byteBudget, LIMITS.packetCharge + this.writer.size, os.clock());
		send(false, takeParcel(this.writer));
	}

	/** Leaves in `calls` those that could not go. */
	private sendCalls(send: Send, unreliable: boolean, calls: Call[]): void {
		const { writer } = this;
		const now = os.clock();
		let left = 0;
		let isOverBudget = false;
		let room = 0;
		let position = 0;

		for (const call of calls) {
			const { id, name, endpoint } = call.route;
			const weight = call.weight + ENVELOPE_BYTES;
			const needsPacket = weight > room;
			if (id !== undefined && !isOverBudget) {
				isOverBudget = !take(this.byteBudget, weight + (needsPacket ? LIMITS.packetCharge : 0), now);
			}
			if (id === undefined || isOverBudget) {
				calls[left++] = call;
				continue;
			}

			if (needsPacket) {
				if (writer.size > 0) send(unreliable, takeParcel(writer));
				this.startPacket();
				room = packetLimit(unreliable);
				position = 0;
			}
			const start = writer.size;
			writeVarint(writer, id);
			if (endpoint.key !== "none") {
				const offset = reserve(writer, KEY_BYTES);
				buffer.writeu16(writer.bytes, offset, keyFor(endpoint.key, this.secret, this.sequence, position));
			}
			writeParcel(writer, call.parcel);
			room -= weight;
			position += 1;
			this.dequeue(call, 1);
			this.traffic.record(
				"sent",
				endpoint.kind === "request" ? "request" : "event",
				name,
				call.input,
				writer.size - start,
			);
		}
		if (writer.size > 0) send(unreliable, takeParcel(writer));
		while (calls.size() > left) calls.pop();
	}
}
