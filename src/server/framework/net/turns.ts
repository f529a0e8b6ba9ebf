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

	/** Calls `start` when its turn comes. That says whether its reply is still to come. */
	take(start: () => boolean): void {
		this.queue.push(start);
		this.advance();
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
