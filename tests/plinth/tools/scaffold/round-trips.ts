import assert from "node:assert/strict";
import { it } from "node:test";
import { findAddable } from "../../../../tools/project/addable";
import { ROOT } from "../../../../tools/project/paths";
import { BOOTSTRAPS } from "../../../../tools/scaffold/recipes";
import { SAVE } from "../../../../tools/scaffold/save-fields";
import type { Folder } from "../support/project-copy";
import { snapshotOf } from "./project-state";

/** Those that bring packages come last, since everything is compiled again whenever the packages change. */
export const FEATURES = findAddable(ROOT)
	.filter(({ isAdded }) => !isAdded)
	.sort((a, b) => Number(a.dependencies !== undefined) - Number(b.dependencies !== undefined))
	.map(({ name }) => name);

/** Adds `features`, checks the game with `testArguments`, and removes them again. */
async function roundTrip(project: Folder, features: readonly string[], ...testArguments: string[]): Promise<void> {
	const stateOf = () => ({ ...snapshotOf(project), manifest: project.read("package.json") });
	const before = stateOf();
	await project.succeed("add", ...features);
	try {
		const added = Object.keys(snapshotOf(project)).filter((file) => !(file in before));
		await project.succeed("lint", ...added, ...BOOTSTRAPS, SAVE);
		await project.succeed("test", ...testArguments);
	} finally {
		await project.succeed("remove", ...features, "--force");
	}
	assert.deepEqual(stateOf(), before);
}

/** Declares a test for each feature alone, and one for them all together. */
export function testRoundTrips(project: Folder): void {
	for (const name of FEATURES) {
		it(`adds and removes ${name} alone`, () =>
			roundTrip(project, [name], `scenarios/${name}`, "--signals", "deferred"));
	}
	it("adds and removes them all together", () =>
		roundTrip(project, FEATURES, "tests/scenarios", "--signals", "immediate"));
}
