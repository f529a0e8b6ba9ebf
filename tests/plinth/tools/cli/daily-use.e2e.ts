import assert from "node:assert/strict";
import { readdirSync, renameSync, statSync } from "node:fs";
import { after, describe, it } from "node:test";
import { readManifest } from "../../../../tools/project/setup/manifest.mjs";
import { binaryOf } from "../../../../tools/project/toolchain/binaries";
import { copyProject } from "../support/project-copy";

// Everything here runs on a checkout as Git for Windows can leave it, under a path with a space and an accent.
const project = copyProject({ after });
for (const entry of readdirSync(project.root).filter((name) => name !== "node_modules")) {
	const isFolder = statSync(project.path(entry)).isDirectory();
	const inside = isFolder ? readdirSync(project.path(entry), { recursive: true, encoding: "utf8" }) : [""];
	for (const file of inside.map((name) => (name === "" ? entry : `${entry}/${name}`))) {
		if (/\.(tsx?|mjs|json|luau|md|html|css)$/.test(file))
			project.write(file, project.read(file).replace(/\r?\n/g, "\r\n"));
	}
}

const SPEC = "tests/unit/probe.spec.ts";
const specExpecting = (answer: number) => `import { answer } from "shared/probe";

export = () => {
	describe("the probe", () => {
		it("has an answer", () => {
			expect(answer()).to.be.a("number");
			expect(answer()).to.equal(${answer});
		});
	});
};
`;
const answerWith = (expression: string) =>
	project.write("src/shared/probe.ts", `export function answer(): number {\n\treturn ${expression};\n}\n`);

describe("a checkout with CRLF line ends", () => {
	it("has --help for every command", async () => {
		const scripts = Object.entries(readManifest(project.root).scripts ?? {});
		for (const [name] of scripts.filter(([, line]) => line.includes("plinth.mjs"))) {
			assert.match(await project.succeed(name, "--help"), /npm /, name);
		}
	});

	it("builds, simulates, formats and lints", async () => {
		await project.succeed("build");
		assert.match(await project.succeed("sim", "--players", "1", "--seconds", "2"), /\[server\]/);
		const bootstrap = project.read("src/server/bootstrap.server.ts");
		await project.succeed("format", "src/server/bootstrap.server.ts");
		assert.equal(project.read("src/server/bootstrap.server.ts"), bootstrap);
		await project.succeed("lint", "src/server/bootstrap.server.ts");
	});
});

describe("npm test", () => {
	it("shows a failure's spec, both values, and its TypeScript file and line", async () => {
		answerWith("41");
		project.write(SPEC, specExpecting(42));
		const { code, output } = await project.run("test", "probe.spec");
		assert.equal(code, 1);
		assert.match(output, /the probe > has an answer \[deferred and immediate signals\]/);
		assert.match(output, /Expected value "42".*got "41"/);
		assert.match(output, /tests\/unit\/probe\.spec\.ts:7\b/);
		assert.match(output, /\n0 passed, 1 failed\n$/);
	});

	it("runs again on each save under --watch, through a compile error, and never builds the game for a unit spec", async () => {
		project.remove("build/game.rbxl");
		const watch = project.start("test", ["probe.spec", "--watch", "--signals", "deferred"]);
		await watch.waitFor(/0 passed, 1 failed[^]*Watching/);
		answerWith('"text"');
		await watch.waitFor(/probe\.ts:2[^]*did not compile[^]*Watching/);
		answerWith('error("no answer")');
		await watch.waitFor(/src\/shared\/probe\.ts:\d+: no answer[^]*Watching/);
		answerWith("42");
		await watch.waitFor(/1 passed, 0 failed[^]*Watching/);
		await watch.interrupt();
		assert.equal(project.has("build/game.rbxl"), false);
	});

	it("compiles nothing when nothing has changed, and writes lost output again", async () => {
		const builtAt = () => statSync(project.path("build/specs.rbxl")).mtimeMs;
		const before = builtAt();
		await project.succeed("test", "probe.spec");
		assert.equal(builtAt(), before);
		project.remove("build/specs/src/shared/probe.luau");
		await project.succeed("test", "probe.spec");
	});

	it("tests nothing stale after a rename in letter case, or a deletion", async () => {
		renameSync(project.path(SPEC), project.path("tests/unit/Probe.spec.ts"));
		assert.match(await project.succeed("test", "has an answer"), /Probe\.spec\.ts[^]*\n1 passed, 0 failed/);

		project.remove("src/shared/probe.ts");
		assert.match((await project.run("test", "probe.spec")).output, /Cannot find module 'shared\/probe'/);

		project.remove("tests/unit/Probe.spec.ts");
		const { code, output } = await project.run("test", "probe.spec");
		assert.equal(code, 1);
		assert.match(output, /\n0 passed, 1 failed/);
	});

	it("fails for a tool's test that fails, or that cannot load", async () => {
		project.write(
			"tests/plinth/tools/probe-a.test.ts",
			'require("node:test").it("adds", () => require("assert").equal(1, 2));',
		);
		project.write("tests/plinth/tools/probe-b.test.ts", 'throw new Error("cannot load");');
		const { code, output } = await project.run("test", "tools/probe-");
		assert.equal(code, 1);
		assert.match(output, /FAIL adds[^]*1 == 2/);
		assert.match(output, /cannot load[^]*\n0 passed, 2 failed/);
	});
});

describe("what docs/getting-started.md says", () => {
	it("of packages: one from @rbxts reaches the game with no edit to a project file", async () => {
		const manifest = { name: "@rbxts/greeter", version: "1.0.0", main: "out/init.lua", types: "out/index.d.ts" };
		project.write("build/greeter/package.json", JSON.stringify(manifest));
		project.write("build/greeter/out/init.lua", 'return { greeting = "hello from a package" }');
		project.write("build/greeter/out/index.d.ts", "export declare const greeting: string;");
		const flags = ["--install-links", "--prefer-offline", "--no-audit", "--ignore-scripts"];
		const install = await project.spawn("npm", ["install", ...flags, "./build/greeter"]).ended;
		assert.equal(install.code, 0, install.output);

		project.write("src/server/greet.server.ts", 'import { greeting } from "@rbxts/greeter";\nprint(greeting);');
		assert.match(await project.succeed("sim", "--seconds", "1"), /\[server\] hello from a package/);
	});

	it("of maps: a model saved from Studio is built into the place, and again when it changes", async () => {
		const entry = /"Map": \{.*\}/.exec(project.read("docs/maps.md"))?.[0];
		const rojoProject = project.read("default.project.json");
		project.write("default.project.json", rojoProject.replace('"Workspace": {', `"Workspace": { ${entry},`));
		project.write(
			"src/server/greet.server.ts",
			'print(game.GetService("Workspace").FindFirstChild("Map")?.GetChildren()[0]);',
		);

		for (const name of ["Castle", "Tower"]) {
			const part = `<Item class="Part" referent="1"><Properties><string name="Name">${name}</string></Properties></Item>`;
			project.write(
				"build/map.rbxmx",
				`<roblox version="4"><Item class="Model" referent="0">${part}</Item></roblox>`,
			);
			project.write("build/map.project.json", '{ "name": "Map", "tree": { "$path": "map.rbxmx" } }');
			project.write("assets/map.rbxm", "");
			await project.spawn(binaryOf("rojo"), ["build", "build/map.project.json", "--output", "assets/map.rbxm"])
				.ended;
			assert.match(await project.succeed("sim", "--seconds", "1"), RegExp(`\\[server\\] ${name}`));
		}
	});
});
