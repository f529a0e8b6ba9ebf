import { contract, request, state } from "shared/framework/net/contract";
import { s } from "shared/framework/net/schema";

export const MAX_EXAMPLE_COUNT = 10;

/** Everything that Example sends over the network. Types, validation and packing all come from this. */
export const exampleContract = contract("example", {
	count: state(s.int(0, MAX_EXAMPLE_COUNT)),
	increment: request({ errors: ["full"], optimistic: true }),
});
