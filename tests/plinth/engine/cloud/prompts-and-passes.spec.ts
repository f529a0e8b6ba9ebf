import { expectEqual } from "tests/unit/support/expect-equal";
import { createBareWorld, expectThrow } from "./bare-server";

function createVisit() {
	const bare = createBareWorld();
	const player = bare.server.join("Player1");
	const client = {
		marketplace: player.game.GetService("MarketplaceService"),
		player: player.game.GetService("Players").LocalPlayer,
	};
	const [onServer] = bare.server.game.GetService("Players").GetPlayers();
	const ownsPass = () => bare.server.run(() => bare.marketplace.UserOwnsGamePassAsync(player.userId as never, 21));
	return { ...bare, market: bare.cloud.market, player, client, onServer, ownsPass };
}

export = () => {
	describe("a prompt", () => {
		it("MKT-13 for a product stays open until answered, and tells both sides with a user id", () => {
			const { world, marketplace, market, player, client } = createVisit();
			const finished: defined[] = [];
			marketplace.ProcessReceipt = () => Enum.ProductPurchaseDecision.PurchaseGranted;
			for (const service of [marketplace, client.marketplace]) {
				service.PromptProductPurchaseFinished.Connect((...outcome) => finished.push(outcome));
			}
			market.listProduct(11, { name: "Sword", price: 25 });

			for (const answer of ["cancel", "buy"] as const) {
				player.run(() => client.marketplace.PromptProductPurchase(client.player, 11));
				world.advance(1);
				expectEqual(market.prompt(player), { kind: "product", id: 11, name: "Sword", price: 25 });
				market.answerPrompt(player, answer);
				world.advance(1);
			}
			const [cancelled, bought] = [false, true].map((outcome) => [player.userId, 11, outcome]);
			expectEqual(finished, [cancelled, cancelled, bought, bought]);
			expect(market.receipts(player).size()).to.equal(1);
			expectThrow(() => market.answerPrompt(player, "buy"), "no purchase prompt open");
		});

		it("MKT-14 MKT-15 for a pass gives the outcome, and refreshes the cached answer", () => {
			const { world, marketplace, market, player, onServer, ownsPass } = createVisit();
			const outcomes: boolean[] = [];
			marketplace.PromptGamePassPurchaseFinished.Connect((buyer, passId, bought) => {
				if (buyer === onServer && passId === 21) outcomes.push(bought);
			});
			for (const answer of ["cancel", "buy"] as const) {
				expect(ownsPass()).to.equal(false);
				marketplace.PromptGamePassPurchase(onServer, 21);
				market.answerPrompt(player, answer);
				world.advance(1);
			}
			expect(ownsPass()).to.equal(true);

			marketplace.PromptGamePassPurchase(onServer, 21);
			world.advance(1);
			expectEqual(outcomes, [false, true, false]);
		});
	});

	describe("a pass bought on the website", () => {
		it("MKT-14 takes minutes to show on a server that has asked", () => {
			const { world, market, player, ownsPass } = createVisit();
			expect(ownsPass()).to.equal(false);
			market.givePass(player, 21);
			world.advance(60);
			expect(ownsPass()).to.equal(false);
			world.advance(130);
			expect(ownsPass()).to.equal(true);
		});

		it("MKT-14 shows on a fresh join", () => {
			const { server, market, player, ownsPass } = createVisit();
			expect(ownsPass()).to.equal(false);
			market.givePass(player, 21);
			player.leave();
			server.join("Player1");
			expect(ownsPass()).to.equal(true);
		});

		it("MKT-14 shows on a fresh join, though a no came after the last visit had ended", () => {
			const { world, server, market, player, marketplace, ownsPass } = createVisit();
			const fault = world.cloud.faults.slowReply("UserOwnsGamePassAsync", 5, { times: 1 });
			server.spawn(() => marketplace.UserOwnsGamePassAsync(player.userId as never, 21));
			world.advance(1);
			player.leave();
			world.advance(10);
			market.givePass(player, 21);
			server.join("Player1");
			expect(fault.hits).to.equal(1);
			expect(ownsPass()).to.equal(true);
		});

		it("MKT-14 shows on a fresh join, though the server had asked while they were away", () => {
			const { server, market, player, ownsPass } = createVisit();
			player.leave();
			expect(ownsPass()).to.equal(false);
			market.givePass(player, 21);
			expect(ownsPass()).to.equal(false);
			server.join("Player1");
			expect(ownsPass()).to.equal(true);
		});
	});

	describe("GetProductInfoAsync", () => {
		it("MKT-16 gives a client the listed price, and throws for an id that cannot exist", () => {
			const { market, player, client } = createVisit();
			market.listPass(21, { name: "VIP", price: 400 });
			player.run(() => {
				const info = client.marketplace.GetProductInfoAsync(21, Enum.InfoType.GamePass) as ProductInfo;
				expectEqual([info.Name, info.PriceInRobux], ["VIP", 400]);
				expectThrow(() => client.marketplace.GetProductInfoAsync(0, Enum.InfoType.Product), "no product");
				expectThrow(() => client.marketplace.GetProductInfoAsync(21), "not simulated");
			});
		});
	});
};
