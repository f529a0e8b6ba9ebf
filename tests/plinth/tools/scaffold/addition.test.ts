import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { type Addable, ADDABLE_FOLDER } from "../../../../tools/project/addable";
import { refuseIfUnwired, withNeeds } from "../../../../tools/scaffold/addition";
import { codeOf } from "../../../../tools/upgrade/ownership";

const addable = (name: string): Addable => ({ name, folder: `${ADDABLE_FOLDER}/${name}`, summary: "", isAdded: false });
const [PETS, EGGS, FARMS] = ["pets", "eggs", "farms"].map(addable);

describe("a feature that imports another's file", () => {
	const files = new Map([
		[`${PETS.folder}/src/server/pet.ts`, 'import "server/egg";'],
		[`${EGGS.folder}/src/server/egg.ts`, 'import "server/farm";'],
		[`${FARMS.folder}/src/server/farm.ts`, 'import "@rbxts/t";'],
	]);
	const all = [PETS, EGGS, FARMS];

	it("comes after all that it needs, and each comes once", () => {
		assert.deepEqual(withNeeds(codeOf(files), [PETS, EGGS], all), [FARMS, EGGS, PETS]);
	});

	it("comes alone once the game has that file", () => {
		assert.deepEqual(withNeeds(codeOf(new Map(files).set("src/server/egg.ts", "")), [PETS], all), [PETS]);
	});

	it("is refused when nothing has that file", () => {
		assert.throws(() => withNeeds(codeOf(files), [PETS], [PETS, EGGS]), /eggs needs server\/farm, which this game/);
	});
});

describe("a feature that asks the ServiceLocator for a module", () => {
	function addTo(wiring: string): void {
		const files = new Map([
			[`${PETS.folder}/src/server/pet.ts`, "ServiceLocator.get(Bank);"],
			["src/server/own.ts", wiring],
		]);
		refuseIfUnwired(codeOf(files), PETS, [PETS]);
	}

	for (const wiring of [
		"ServiceLocator.register(new Bank(data));",
		"ServiceLocator.register(new Bank<Gems>(data));",
		"ServiceLocator.registerAs(Bank, new GemBank());",
		"ServiceLocator.registerAs<Bank<Gems>>(\n\tBank,\n\tnew GemBank(),\n);",
		"ServiceLocator.registerLazy(Bank, openBank);",
	]) {
		it(`is added beside ${wiring.replace(/\s+/g, " ")}`, () => assert.doesNotThrow(() => addTo(wiring)));
	}

	it("is refused while the game only declares it, or registers something else", () => {
		for (const wiring of ["export class Bank {}", "new Banker();", "ServiceLocator.registerAs(Banker, banker);"]) {
			assert.throws(() => addTo(wiring), /pets needs Bank, which this game does not wire/);
		}
	});
});
