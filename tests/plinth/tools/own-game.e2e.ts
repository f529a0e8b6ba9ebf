import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { listTree } from "../../../tools/project/compile/files";
import { copyProject } from "./support/project-copy";

const GAME_FILES = listTree("src", "tests/unit", "tests/scenarios").files.filter((file) => /\.(tsx?|json)$/.test(file));
const ONE_MODE = ["--signals", "deferred"];

// This edits the shipped game, and goes with any part of it: @feature orbs, @feature store, @feature gifts, @feature leaderboard
// The steps share one copy, in order.
describe("a game that its owner has changed", () => {
	const project = copyProject({ after });
	const filesRun = (output: string) => Array.from(output.matchAll(/^(?:ok {2}|FAIL) (\S+) \(/gm), ([, file]) => file);
	const ownRun = (output: string) => filesRun(output).filter((file) => file.startsWith("tests/plinth/"));

	function edit(file: string, from: string | RegExp, to: string): void {
		const text = project.read(file);
		assert.notEqual(text.replace(from, to), text, `${file} lacks ${String(from)}`);
		project.write(file, text.replace(from, to));
	}

	before(async () => {
		// An id is renamed wherever the owner's own code has it. Names and prices change in the config alone.
		for (const file of GAME_FILES) {
			project.write(file, project.read(file).replace(/\b(coinPack|doubleCoins|piggyBank|magnet)\b/g, "$1Plus"));
		}
		for (const config of ["store", "shop", "items"]) edit(`src/shared/config/${config}.ts`, /name: "/g, "$&Grand ");
		edit("src/shared/config/store.ts", /(?<=robloxId: )[\d_]+/, "3_141_592_653");
		edit("src/shared/config/store.ts", /(?<=PASSES[^]*robloxId: )[\d_]+/, "1_618_033_988");
		edit("src/shared/config/store.ts", /(?<=COIN_PACK_SIZE = )\d+/, "12_345");
		edit("src/shared/config/shop.ts", /price: \d+/g, "$&7");
		edit("src/shared/config/shop.ts", /COINS_PER_SECOND\w* = /g, "$&1");
		edit("src/shared/config/items.ts", /value: \d+/g, "$&3");
		edit("src/server/config/storage.ts", "Saves_", "Players_");
		edit("src/server/config/storage.ts", /(?<=AUTOSAVE_SECONDS = )\d+/, "120");
		edit("src/server/repositories/player-save.ts", "coins: 0", "coins: 100");
		edit("src/client/views/theme.ts", /(?<=transitionSeconds: )[\d.]+/, "0.4");

		await project.succeed("remove", "gifts", "leaderboard", "--force");
		await project.succeed("format", "src", "tests/unit", "tests/scenarios");
	});

	it("passes lint with new names, prices and ids, and without gifts or the leaderboard", async () => {
		await project.succeed("lint");
	});

	it("passes every test, Plinth's own among them", async () => {
		const files = filesRun(await project.succeed("test", "--all", ...ONE_MODE));
		assert.equal(files.includes("tests/plinth/features/store/products.spec.ts"), true);
		assert.deepEqual(
			files.filter((file) => /gift|leaderboard/.test(file)),
			[],
		);
	});

	it("skips Plinth's own tests after an edit to the game's own Service, and says so", async () => {
		edit("src/server/services/shop-service.ts", /$/, "// Edited.\n");
		const output = await project.succeed("test", ...ONE_MODE);
		assert.equal(filesRun(output).includes("tests/scenarios/shop.spec.ts"), true);
		assert.deepEqual(ownRun(output), []);
		assert.match(output, /^Skipped Plinth's own tests/m);
	});

	it("runs the proofs of a shipped Service that has changed, for as long as they fail", async () => {
		edit(
			"src/server/services/privacy-service.ts",
			"HttpService.JSONEncode({ userId, ...record.value })",
			"HttpService.JSONEncode({ userId })",
		);
		for (let run = 0; run < 2; run++) {
			const { code, output } = await project.run("test", ...ONE_MODE);
			assert.equal(code, 1);
			assert.deepEqual(ownRun(output), ["tests/plinth/features/privacy/erasure.spec.ts"]);
		}
	});

	it("has no use for tests/plinth or tools/bench", async () => {
		project.remove("tests/plinth");
		project.remove("tools/bench");
		assert.doesNotMatch(await project.succeed("test", ...ONE_MODE), /Skipped/);
		assert.match((await project.run("bench")).output, /this game has no tools\/bench/);
	});
});
