import Signal from "@rbxts/signal";
import { Cubit, observeCubits } from "client/framework/cubit";
import { ClientPort } from "client/framework/net/client-port";
import { contract, request, state } from "shared/framework/net/contract";
import { s } from "shared/framework/net/schema";
import { fail, ok, Result } from "shared/framework/result";
import { expectEqual } from "../support/expect-equal";
import { begin, connected } from "./support/loopback";

const farm = contract("farm", {
	coins: state(s.int(0, 999)),
	earn: request({ errors: ["tired"] }),
});

class PurseCubit extends Cubit<{ readonly coins: number; readonly isOpen: boolean }> {
	constructor(private readonly net: ClientPort<typeof farm>) {
		super({ coins: 0, isOpen: false });
		net.coins.observe((coins) => this.emit((state) => ({ ...state, coins })));
	}

	open(): void {
		this.emit((state) => ({ ...state, isOpen: true }));
	}

	earn(): Result<void, string> {
		return this.optimistic(
			(state) => ({ ...state, coins: state.coins + 1 }),
			() => this.net.earn.invoke(),
		);
	}
}

/** A PurseCubit across a Loopback from a handler that the spec writes, and can make wait. */
function setUp() {
	const ends = connected(farm);
	const waiting = new Array<thread>();
	return {
		...ends,
		purse: new PurseCubit(ends.client),
		waiting,
		setCoins: (coins: number) => ends.server.coins.set(ends.peer.player, coins),
		pause: () => {
			waiting.push(coroutine.running());
			coroutine.yield();
		},
		resume: (index = 0) => task.spawn(waiting.remove(index) ?? error("no handler is waiting")),
	};
}

/** Each number of coins that `purse` draws while `work` runs. */
function coinsDrawn(purse: PurseCubit, work: () => void): number[] {
	const drawn = new Array<number>();
	const stop = observeCubits({
		onChange: (_name, _state, _previous, cubit) => {
			if (cubit === purse) drawn.push(purse.state.coins);
		},
	});
	work();
	stop();
	return drawn;
}

export = () => {
	it("is drawn once, although the frame ends between its reply and its state change", () => {
		const { network, peer, server, purse, setCoins } = setUp();
		const onEarned = new Signal<() => void>();
		onEarned.Connect(() => setCoins(1));
		server.earn.handle(() => {
			onEarned.Fire();
			return ok();
		});
		const drawn = coinsDrawn(purse, () => {
			const action = begin(() => purse.earn());
			peer.upload();
			network.server.flush();
			peer.download();
			task.wait();
			network.server.settle();
			peer.download();
			expectEqual(action.value, ok());
		});
		expectEqual(drawn, [1]);
	});

	it("is replayed on a state that arrives before the server has seen it", () => {
		const { network, peer, purse, setCoins } = setUp();
		peer.isLagging = true;
		begin(() => purse.earn());
		setCoins(10);
		network.step();
		expect(purse.state.coins).to.equal(11);
	});

	describe("whose handler changes the state and then yields", () => {
		function halfway(reply: Result<void, "tired"> = ok()) {
			const scene = setUp();
			scene.server.earn.handle(() => {
				scene.setCoins(1);
				scene.pause();
				return reply;
			});
			const action = task.spawn(() => scene.purse.earn());
			scene.network.step();
			return { ...scene, action };
		}

		it("is drawn once, and other changes from the server follow with the reply", () => {
			const { network, purse, setCoins, resume } = halfway();
			expect(purse.state.coins).to.equal(1);
			const drawn = coinsDrawn(purse, () => {
				setCoins(11);
				network.step();
				expect(purse.state.coins).to.equal(1);
				resume();
				network.step();
			});
			expectEqual(drawn, [11]);
		});

		it("holds up neither the Cubit's own changes nor anyone else who follows the state", () => {
			const { network, client, purse, setCoins, resume } = halfway();
			const other = new PurseCubit(client);
			purse.open();
			setCoins(11);
			network.step();
			expectEqual([purse.state, other.state.coins], [{ coins: 1, isOpen: true }, 11]);
			resume();
			network.step();
			expectEqual(purse.state, { coins: 11, isOpen: true });
		});

		it("is taken back when the handler undoes it and refuses", () => {
			const { network, purse, setCoins, resume } = halfway(fail("tired"));
			const drawn = coinsDrawn(purse, () => {
				setCoins(0);
				resume();
				network.step();
			});
			expectEqual(drawn, [0]);
		});

		it("gives way to the server's state when the request times out", () => {
			const { network, purse, setCoins } = halfway();
			setCoins(11);
			network.step();
			task.wait(11);
			expect(purse.state.coins).to.equal(11);
		});

		it("does not leave the Cubit stuck when its thread is cancelled", () => {
			const { network, purse, setCoins, action } = halfway();
			task.cancel(action);
			setCoins(11);
			network.step();
			expect(purse.state.coins).to.equal(11);
		});
	});

	it("counts once among others that overlap it, wherever their handlers yield", () => {
		for (const seed of $range(1, 40)) {
			const random = new Random(seed);
			const chance = (share: number): boolean => random.NextNumber() < share;
			const { network, peer, server, purse, waiting, setCoins, pause, resume } = setUp();
			let coins = 0;
			server.earn.handle(() => {
				if (chance(0.4)) pause();
				if (chance(0.2)) return fail("tired");
				setCoins(++coins);
				while (chance(0.4)) pause();
				return ok();
			});

			let unrefused = 0;
			const earn = (): void => {
				unrefused += 1;
				if (!purse.earn().ok) unrefused -= 1;
			};
			for (const turn of $range(1, 80)) {
				if (turn <= 30 && chance(0.5)) task.spawn(earn);
				if (!waiting.isEmpty() && chance(0.7)) resume(random.NextInteger(0, waiting.size() - 1));
				peer.isLagging = turn <= 30 && chance(0.3);
				network.step();
				expectEqual([seed, turn, purse.state.coins], [seed, turn, unrefused]);
			}
			expectEqual([seed, waiting.size(), purse.state.coins], [seed, 0, coins]);
		}
	});
};
