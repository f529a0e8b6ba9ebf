import { KEY_BYTES, keyFor } from "shared/framework/net/call-keys";
import { createWriter, Parcel, reserve, takeParcel, writeParcel, writeVarint } from "shared/framework/net/codec/writer";
import { LIMITS } from "shared/framework/net/limits";
import { CONTRACT, ENVELOPE_BYTES, HELLO, packetLimit } from "shared/framework/net/protocol";
import { available, senderBucket, spend, take } from "shared/framework/net/token-bucket";
import { TrafficMeter } from "shared/framework/net/traffic";
import { Call } from "./call";

type Send = (unreliable: boolean, packet: Parcel) => void;

/** Sends each frame's calls as one packet. It keeps to the server's limits, so that an honest client never breaks one. */
export class Outbox {
	/** What the server said to make call keys from. */
	secret = 0;

	private readonly writer = createWriter();
	private readonly byteBudget = senderBucket(LIMITS.byteRate);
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
		const { channel } = call;
		if (available(channel.rateLimit, os.clock()) < channel.queued + 1) return false;
		channel.queued += 1;
		(channel.unreliable ? this.unreliable : this.reliable).push(call);
		return true;
	}

	/** Takes a reliable call back. Returns false if it has gone already. */
	withdraw(call: Call): boolean {
		const index = this.reliable.indexOf(call);
		if (index === -1) return false;
		this.reliable.remove(index);
		call.channel.queued -= 1;
		return true;
	}

	/** Sends what the byte budget allows. Reliable calls that cannot go yet wait, and unreliable ones are dropped. */
	flush(send: Send): void {
		if (!this.handshake.isEmpty()) this.sendHandshake(send);
		if (!this.reliable.isEmpty()) this.sendCalls(send, false, this.reliable);
		if (this.unreliable.isEmpty()) return;

		// They must not use up the budget that a reliable call is waiting for.
		const isStarved = this.reliable.some((call) => call.channel.route.id !== undefined);
		if (!isStarved) this.sendCalls(send, true, this.unreliable);
		for (const dropped of this.unreliable) dropped.channel.queued -= 1;
		this.unreliable.clear();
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
			const { channel } = call;
			const { id, name, endpoint } = channel.route;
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
			channel.queued -= 1;
			spend(channel.rateLimit, 1, now);
			this.traffic.record("sent", channel.kind, name, call.input, writer.size - start);
		}
		if (writer.size > 0) send(unreliable, takeParcel(writer));
		while (calls.size() > left) calls.pop();
	}
}
