import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { after, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { digest, listTree } from "../../../../tools/project/compile/files";
import { readLockfile, readManifest } from "../../../../tools/project/setup/manifest.mjs";
import { copyProject, Folder } from "../support/project-copy";
import { freePort, readServedTree } from "../support/rojo-api";
import { commit } from "./games";

const checkout = copyProject({ after }, { installed: false });
const rootEntries = readdirSync(checkout.root).sort();
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

async function succeed(folder: Folder, program: string, ...args: string[]): Promise<string> {
	const { code, output } = await folder.spawn(program, args).ended;
	assert.equal(code, 0, `${program} ${args.join(" ")} failed:\n${output}`);
	return output;
}

async function packTarball(): Promise<string> {
	const shelf = Folder.temporary({ after });
	await succeed(checkout, "npm", "pack", "--pack-destination", shelf.root);
	return shelf.path(readdirSync(shelf.root)[0]);
}

function commitToGit(): string {
	const repository = copyProject({ after }, { installed: false });
	commit(repository);
	return `git+${pathToFileURL(repository.root).href}`;
}

const create = (home: Folder, name: string) =>
	home.spawn("npm", ["exec", "--no", "--", "plinth", "create", name]).ended;

/** Installs Plinth in `home`, and has it make a game there. */
async function createFrom(source: string, home: Folder): Promise<void> {
	home.write("package.json", "{}");
	await succeed(home, "npm", "install", ...QUIET, source);
	assert.equal(home.has("node_modules/tsx"), false);
	const { code, output } = await create(home, "My Café");
	assert.equal(code, 0, output);
}

function digestsOf(game: Folder): Record<string, string> {
	const digestOf = (file: string) => digest(readFileSync(file, "latin1"));
	return Object.fromEntries(listTree(game.root).files.map((file) => [relative(game.root, file), digestOf(file)]));
}

// The steps share one game, in order.
describe("plinth create, installed from a tarball,", () => {
	const home = Folder.temporary({ after });
	const game = home.child("My Café");

	it("writes a whole, renamed project with its dotfiles and lockfile", async () => {
		await createFrom(await packTarball(), home);

		assert.deepEqual(
			readdirSync(game.root).sort(),
			[".plinth", ...rootEntries].sort(),
			'See "files" in package.json',
		);
		assert.equal(game.read(".gitignore"), checkout.read(".gitignore"));
		assert.equal(readManifest(game.root).name, "my-cafe");
		assert.equal(readLockfile(game.path("package-lock.json")).packages?.[""]?.name, "my-cafe");
		assert.match(game.read("default.project.json"), /"name": "my-cafe"/);
		assert.match(game.read("src/client/loading/loading-screen.client.ts"), /TITLE = "My Cafe"/);
	});

	it("writes the same project when it is installed from a git URL", async (t) => {
		const other = Folder.temporary(t);
		await createFrom(commitToGit(), other);
		assert.deepEqual(digestsOf(other.child("My Café")), digestsOf(game));
	});

	it("leaves out Plinth's own tests and benchmark, and writes for the game", () => {
		assert.deepEqual(
			["tests/plinth", "tools/bench", "tools/upgrade", "tools/chaos"].filter((it) => game.has(it)),
			["tools/chaos"],
		);
		assert.match(game.read("README.md"), /^# My Cafe\n[^]*docs\/getting-started\.md/);
		const pages = readdirSync(game.path("docs"))
			.filter((name) => name.endsWith(".md"))
			.map((name) => `docs/${name}`);
		for (const file of [...pages, "README.md", "CONTRIBUTING.md", ".ci/run", "package.json", "package-lock.json"]) {
			assert.doesNotMatch(
				game.read(file),
				/\]\(.*tests\/plinth\S*\)|run bench|mjs bench|test:e2e|rbxts\/remo|performance\.md/,
				file,
			);
		}
	});

	it("refuses a folder that is not empty, and leaves it as it was", async () => {
		home.write("taken/notes.txt", "mine");
		const { code, output } = await create(home, "taken");
		assert.equal(code, 1);
		assert.match(output, /not empty/);
		assert.deepEqual(readdirSync(home.path("taken")), ["notes.txt"]);
	});

	it("gives a project in which npm start installs and serves, and npm test passes", async () => {
		const lockfile = game.read("package-lock.json");
		const port = await freePort();
		const start = game.start("start", ["--port", String(port), "--no-play"]);
		await start.waitFor(/Installing[^]*Ctrl-C stops/);
		assert.equal((await readServedTree(port))?.has("ServerScriptService.server.bootstrap"), true);
		await start.interrupt();

		assert.match(await game.succeed("test", "--signals", "deferred", "boot", "wallet"), / 0 failed/);
		await game.succeed("lint", "docs", "README.md", "CONTRIBUTING.md", "package.json", "tools/cli");
		assert.equal(game.read("package-lock.json"), lockfile);
	});

	it("upgrades that project", async () => {
		assert.match(
			await succeed(home, "npm", "exec", "--no", "--", "plinth", "upgrade", "My Café", "--force"),
			/up to date/,
		);
	});
});
