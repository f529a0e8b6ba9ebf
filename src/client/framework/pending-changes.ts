import { isDeliveringServerState, slowCallsOf } from "./server-progress";

/** Makes the next state from the current one, without editing it. */
export type Change<State> = (state: State) => State;

/** An optimistic change whose request is running on the thread `caller`. */
export interface Guess<State> {
	readonly change: Change<State>;
	readonly caller: thread;
	readonly slowCallsBefore: number;
}

/** Whether a state from the server may hold this guess's outcome already, though its reply is still to come. */
function isUnderway<State>({ caller, slowCallsBefore }: Guess<State>): boolean {
	return slowCallsOf(caller) > slowCallsBefore;
}

/** A Cubit's confirmed state, and the optimistic changes that are drawn on top of it. */
export class PendingChanges<State extends defined> {
	private guesses: readonly Guess<State>[] = [];
	/** Drawn in place of `confirmed` while a guess is underway: it lacks the states that the server has sent since. */
	private held?: State;

	constructor(private confirmed: State) {}

	/** Changes the confirmed state. */
	apply(change: Change<State>): void {
		const { confirmed, held } = this;
		const mustWait = isDeliveringServerState() && this.guesses.some((guess) => isUnderway(guess));
		this.confirmed = change(confirmed);
		if (mustWait) this.held = held ?? confirmed;
		else if (held !== undefined) this.held = change(held);
	}

	/** Starts drawing `change`, for a request that the running thread is about to make. */
	add(change: Change<State>): Guess<State> {
		const caller = coroutine.running();
		const guess = { change, caller, slowCallsBefore: slowCallsOf(caller) };
		this.guesses = [...this.guesses, guess];
		return guess;
	}

	/** Notes that a guess was right. `confirm` adds its outcome to the confirmed state, if the server's does not. */
	accept(guess: Guess<State>, confirm?: Change<State>): void {
		if (confirm !== undefined) this.confirmed = confirm(this.confirmed);
		if (this.held !== undefined) this.held = guess.change(this.held);
	}

	/** Stops drawing a guess. */
	remove(guess: Guess<State>): void {
		this.guesses = this.guesses.filter((other) => other !== guess);
	}

	/** Works out what to draw. */
	resolve(): State {
		// A thread that was cancelled never comes back to remove its guess.
		this.guesses = this.guesses.filter(({ caller }) => coroutine.status(caller) !== "dead");
		if (!this.guesses.some((guess) => isUnderway(guess))) this.held = undefined;
		return this.guesses.reduce((soFar, { change }) => change(soFar), this.held ?? this.confirmed);
	}
}
