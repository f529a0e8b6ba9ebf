// What NetBridge tells Cubits about the server, so that they can keep an optimistic change from showing twice.

const slowCalls = new WeakMap<thread, number>();
let deliveries = 0;

/** Notes that the request which `caller` waits on has reached a handler, and that the handler has yielded. */
export function noteSlowCall(caller: thread): void {
	slowCalls.set(caller, slowCallsOf(caller) + 1);
}

/** How many of `caller`'s requests have been slow so far. */
export function slowCallsOf(caller: thread): number {
	return slowCalls.get(caller) ?? 0;
}

/** Runs `deliver`, which hands out a state from the server and must neither yield nor throw. */
export function deliverServerState(deliver: () => void): void {
	deliveries += 1;
	deliver();
	deliveries -= 1;
}

/** Whether the running code was called with a new state from the server. */
export function isDeliveringServerState(): boolean {
	return deliveries > 0;
}
