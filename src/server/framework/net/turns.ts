/**
 * Runs one player's optimistic requests one at a time. Nothing reliable is sent while a handler is running, so the next
 * waits until that one's reply has gone: if they overlapped, a busy player might never be sent anything.
 */
export class Turns {
	private phase: "free" | "running" | "replied" = "free";
	private readonly queue = new Array<() => boolean>();

	/** Whether a handler may have changed state that must not go ahead of its reply. */
	isHandlerRunning(): boolean {
		return this.phase === "running";
	}

	/** Calls `start` when its turn comes. That says whether it ran a handler, whose reply must then be noted. */
	take(start: () => boolean): void {
		const isFirst = this.phase === "free" && this.queue.isEmpty();
		this.queue.push(start);
		if (!isFirst) return;
		this.advance();
		// It neither waited nor yielded, so its reply has time to spare and can share a packet with the next.
		if (!this.isHandlerRunning() && this.queue.isEmpty()) this.phase = "free";
	}

	/** Notes that the running handler's reply is queued. */
	noteReply(): void {
		this.phase = "replied";
	}

	/** Notes that all that was queued has been sent, which ends the turn of a handler that has replied. */
	noteSent(): void {
		if (this.phase !== "replied") return;
		this.phase = "free";
		// The Outbox is in the middle of sending, and a handler would add to it.
		task.defer(() => this.advance());
	}

	private advance(): void {
		while (this.phase === "free") {
			const start = this.queue.shift();
			if (start === undefined) return;
			this.phase = "running";
			if (!start()) this.phase = "free";
		}
	}
}
