import { attached } from "../../core/attached";
import type { Node } from "../../core/node";
import type { Realm } from "../../core/realm";
import type { Simulation } from "../../core/simulation";
import { linkToPlayer } from "../../replication/link";
import type { Listing, Market, Prompt, Receipt, User } from "../api";
import { Request } from "../request";
import { accountsOf, FULL_PRICE_LEVEL, playerWithId, userIdOfPlayer } from "../users";
import { receiptsOf } from "./receipts";

const DEFAULT_PRICE = 100;
/** How long a server goes on saying no to a pass that was bought on the website. */
const PASS_CACHE_SECONDS = 180;

type Kind = Prompt["kind"];

export interface MarketState {
	/** By `kind id`. */
	readonly listings: Map<string, Listing>;
	/** As `userId passId`. */
	readonly ownedPasses: Set<string>;
}

/** Until when each answer holds, by `userId passId`. */
type PassCache = Map<string, { readonly owns: boolean; readonly staleAt: number }>;

const passCaches = attached((_: Node | Realm): PassCache => new Map());

/** Each visit has a cache of its own, so that nothing asked before a join hides a purchase after it. */
function passCacheOf(realm: Realm, userId: number): PassCache {
	return passCaches(playerWithId(realm, userId) ?? realm);
}

function isOnSale(id: number): boolean {
	return id > 0 && id % 1 === 0;
}

class Marketplace implements Market {
	state: MarketState = { listings: new Map(), ownedPasses: new Set() };
	/** By the server's Player. */
	private readonly prompts = new Map<Node, Prompt>();

	constructor(private readonly simulation: Simulation) {
		simulation.onPlayerLeave.add((player) => this.prompts.delete(player));
	}

	listProduct(productId: number, listing: Listing): void {
		this.state.listings.set(`product ${productId}`, listing);
	}

	listPass(passId: number, listing: Listing): void {
		this.state.listings.set(`pass ${passId}`, listing);
	}

	buyProduct(user: User, productId: number): Receipt {
		const userId = this.idOf(user);
		const { price } = this.describe("product", productId, userId);
		const receipt = receiptsOf(this.simulation).pay(userId, productId, price);
		this.finish(this.playerOf(userId), "product", productId, true);
		return receipt;
	}

	buyPass(user: User, passId: number): void {
		this.givePass(user, passId);
		this.finish(this.playerOf(user), "pass", passId, true);
	}

	givePass(user: User, passId: number): void {
		this.state.ownedPasses.add(`${this.idOf(user)} ${this.describe("pass", passId).id}`);
	}

	prompt(user: User): Prompt | undefined {
		const player = this.playerOf(user);
		return player && this.prompts.get(player);
	}

	answerPrompt(user: User, answer: "buy" | "cancel"): void {
		const player = this.playerOf(user) ?? error("That player is not on any server", 0);
		const { kind, id } = this.prompts.get(player) ?? error(`${player.name} has no purchase prompt open`, 0);
		this.prompts.delete(player);
		if (answer === "cancel") this.finish(player, kind, id, false);
		else if (kind === "product") this.buyProduct(user, id);
		else this.buyPass(user, id);
	}

	receipts(user?: User): readonly Receipt[] {
		const userId = user === undefined ? undefined : this.idOf(user);
		return receiptsOf(this.simulation).all.filter((receipt) => userId === undefined || receipt.userId === userId);
	}

	redeliver(receipt: Receipt): void {
		receiptsOf(this.simulation).redeliver(receipt);
	}

	/** A product or pass as a dialog shows it to `buyer`. It throws for an id that cannot exist. */
	describe(kind: Kind, id: number, buyer?: number): Prompt {
		if (!isOnSale(id)) error(`There is no ${kind} with the id ${id}`, 0);
		const listing = this.state.listings.get(`${kind} ${id}`);
		const name = listing?.name ?? `${kind === "pass" ? "Pass" : "Product"} ${id}`;
		const isRegional = buyer !== undefined && listing?.regional === true;
		const level = isRegional ? accountsOf(this.simulation).profileOf(buyer).priceLevel : FULL_PRICE_LEVEL;
		return { kind, id, name, price: math.ceil(((listing?.price ?? DEFAULT_PRICE) * level) / FULL_PRICE_LEVEL) };
	}

	/** Shows a dialog to a server's Player, unless one is showing. What cannot be bought ends as a cancel. */
	openPrompt(player: Node, kind: Kind, id: number): void {
		if (this.prompts.has(player) || this.playerOf(userIdOfPlayer(player)) !== player) return;
		const isOwned = kind === "pass" && this.state.ownedPasses.has(`${userIdOfPlayer(player)} ${id}`);
		if (isOnSale(id) && !isOwned) this.prompts.set(player, this.describe(kind, id, userIdOfPlayer(player)));
		else this.finish(player, kind, id, false);
	}

	/** `UserOwnsGamePassAsync`, with its cache. */
	ownsPass(realm: Realm, userId: number, passId: number): boolean {
		const [cache, key] = [passCacheOf(realm, userId), `${userId} ${passId}`];
		const cached = cache.get(key);
		if (cached && this.simulation.now < cached.staleAt) return cached.owns;
		const request = new Request(realm, ["MarketplaceService", "UserOwnsGamePassAsync"], { userId });
		const owns = request.read(() => this.state.ownedPasses.has(`${userId} ${this.describe("pass", passId).id}`));
		// An answer that was slow must not hide a purchase made while it was on its way.
		const staleAt = owns ? math.huge : this.simulation.now + PASS_CACHE_SECONDS;
		if (cache.get(key)?.owns !== true) cache.set(key, { owns, staleAt });
		return owns;
	}

	/** Raises the prompt's Finished event on the player's server and on their client. */
	private finish(player: Node | undefined, kind: Kind, id: number, bought: boolean): void {
		if (!player) return;
		const userId = userIdOfPlayer(player);
		const announce = (realm: Realm, instance: unknown) => {
			const service = realm.service("MarketplaceService");
			if (kind === "product") return service.fire("PromptProductPurchaseFinished", userId, id, bought);
			if (bought) passCacheOf(realm, userId).set(`${userId} ${id}`, { owns: true, staleAt: math.huge });
			service.fire("PromptGamePassPurchaseFinished", instance, id, bought);
		};
		player.realm.scheduler.delay(0, () => announce(player.realm, player.instance));
		const link = linkToPlayer(player);
		link?.toClient(() => announce(link.client, link.replicaOf(player)?.instance));
	}

	private idOf(user: User): number {
		return accountsOf(this.simulation).idOf(user);
	}

	private playerOf(user: User): Node | undefined {
		return accountsOf(this.simulation).playerOf(this.idOf(user));
	}
}

export const marketOf = attached((simulation: Simulation) => new Marketplace(simulation));
