import type { ServerNetBridge } from "server/framework/net/server-net-bridge";
import type { InventoryService } from "server/services/inventory-service";
import { DOUBLE_COINS, startSelling } from "tests/scenarios/support/selling";
import { expectEqual } from "tests/unit/support/expect-equal";
import { ScenarioPlayer } from "tools/engine/scenario/player";
import { createWorld } from "tools/engine/world";

function joinWithOrbs(count: number): ScenarioPlayer {
	const player = createWorld()
		.startServer()
		.join("Player1", { save: { items: new Map([["orb", count]]) } });
	player.gui.click("OpenInventory");
	return player;
}

function onServer(player: ScenarioPlayer, act: (inventory: InventoryService) => void): void {
	const inventory = player.server.service<InventoryService>("InventoryService");
	player.server.run(() => act(inventory));
}

/** What the orb's row says in each frame of the next two seconds, without repeats. */
function watchOrbs(player: ScenarioPlayer): string[] {
	const seen = new Array<string>();
	for (let frame = 0; frame < 120; frame++) {
		const text = player.gui.find("orb") === undefined ? "none" : player.gui.text("orb/Title");
		if (text !== seen[seen.size() - 1]) seen.push(text);
		player.world.advance(0);
	}
	return seen;
}

export = () => {
	it("draws a use at once, and not again when the server agrees", () => {
		const player = joinWithOrbs(3);
		player.setLatency(0.4);
		const writes = player.gui.recordWrites(() => {
			player.gui.click("Use", { settle: false });
			expectEqual(watchOrbs(player), ["Orb × 2"]);
		});
		expectEqual(
			writes.filter((write) => write === "Title.Text"),
			["Title.Text"],
		);
	});

	it("draws a use once, although the server replies long after taking the orb", () => {
		const player = joinWithOrbs(3);
		const { server } = player;
		const heartbeat = server.game.GetService("RunService").Heartbeat;
		server.service<ServerNetBridge>("ServerNetBridge").use((_call, proceed) => {
			const reply = proceed();
			for (const _ of $range(1, 60)) heartbeat.Wait();
			return reply;
		});
		player.gui.click("Use", { settle: false });
		expectEqual(watchOrbs(player), ["Orb × 2"]);
	});

	it("undoes exactly the refused use, while another is pending and a push arrives", () => {
		const player = joinWithOrbs(2);
		player.setLatency(0.4);
		player.gui.click("Use", { settle: false });
		player.world.advance(0.2);
		player.gui.click("Use", { settle: false });
		// The first use finds no orb. Five arrive before the second, which takes one.
		onServer(player, (inventory) => [1, 2].forEach(() => inventory.useItem(player.instance, "orb")));
		player.world.advance(0.3);
		onServer(player, (inventory) => [1, 2, 3, 4, 5].forEach(() => inventory.giveItem(player.instance, "orb")));

		expectEqual(watchOrbs(player), ["none", "Orb × 4"]);
	});

	it("says why a use was refused", () => {
		const player = joinWithOrbs(1);
		onServer(player, (inventory) => inventory.useItem(player.instance, "orb"));
		player.gui.click("Use");
		expect(player.gui.text("Error")).to.equal("You no longer have that item.");
		expect(player.gui.text("Placeholder")).to.equal("Your bag is empty. Walk up to an orb to collect it.");
	});

	it("says that the double-coins pass doubles a use", () => {
		const { world, server } = startSelling();
		const player = server.join("Player1", { save: { items: new Map([["orb", 1]]) } });
		player.gui.click("OpenInventory");
		expect(player.gui.text("orb/Detail")).to.equal("Use one for 10 coins");

		world.cloud.market.buyPass(player, DOUBLE_COINS);
		world.advance(1);
		expect(player.gui.text("orb/Detail")).to.equal("Use one for 10 coins, doubled");
	});

	it("toasts once while the count stays at ten or more", () => {
		const player = joinWithOrbs(9);
		for (let orb = 0; orb < 5; orb++) {
			onServer(player, (inventory) => inventory.giveItem(player.instance, "orb"));
			player.world.settle();
		}
		expect(player.gui.text("orb/Title")).to.equal("Orb × 14");
		expect(player.gui.text("Toasts")).to.equal("You have collected 10 orbs!");
	});

	it("moves a gamepad's selection to Close when the last orb's button goes", () => {
		const player = joinWithOrbs(1);
		player.pressKey(Enum.KeyCode.DPadDown);
		player.pressKey(Enum.KeyCode.ButtonA);
		expect(player.gui.find("Use")).to.equal(undefined);
		expect(player.game.GetService("GuiService").SelectedObject?.Name).to.equal("Close");
	});

	it("writes one property for each coin that trickles in, with the inventory open", () => {
		const player = joinWithOrbs(3);
		player.world.advance(1);
		const writes = player.gui.recordWrites(() => player.world.advance(3));
		expectEqual(writes, ["Coins.Text", "Coins.Text", "Coins.Text"]);
	});
};
