package dev.tilewright.script.budget;

import dev.tilewright.lua.Environment;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work that the game or one mod has in hand. Each tick adds to it, so a burst is fine and a steady drain is not. */
@InSnapshots
final class WorkBudget {
    /** It holds the work of so many calls that each take all they may. */
    private static final int CALLS_HELD = 3;

    /** So many of an owner's files may run out before the others get less, down to a part of the budget. */
    private static final int STRIKES_FORGIVEN = 3;

    private static final int SMALLEST_PART = 50;

    final String ownerId;

    /** The owner's place in the order of loading; 0 for the game. */
    final int rank;

    final List<Account> accounts = new ArrayList<>();

    /** The owner's sandbox, in a game that has mods. */
    @Nullable
    Environment environment;

    BudgetLimits limits = BudgetLimits.DEFAULT;
    long work;

    /** All the steps that it has ever paid. */
    long spent;

    private final boolean ofDrawing;
    private final Map<String, Account> byFile = new HashMap<>();

    @Saved("balance")
    private long balance;

    @Saved("strikes")
    private int strikes;

    WorkBudget(String ownerId, int rank, boolean ofDrawing, BudgetLimits limits) {
        this.ownerId = ownerId;
        this.rank = rank;
        this.ofDrawing = ofDrawing;
        allow(limits);
    }

    void allow(BudgetLimits allowed) {
        limits = allowed;
        work = ofDrawing ? Math.min(allowed.work(), 2 * allowed.workPerTick()) : allowed.work();
        balance = capacity();
        accounts.forEach(Account::reset);
    }

    Account account(String file) {
        return account(file, false);
    }

    /** The account for a file, which is another owner's if this one has only spawned entities of its type. */
    Account account(String file, boolean spawned) {
        Account account = byFile.get(file);
        if (account == null) {
            account = new Account(file, this, spawned);
            byFile.put(file, account);
            accounts.add(account);
        }
        return account;
    }

    long firstBudget() {
        return Math.max(work / SMALLEST_PART, work >> Math.min(62, Math.max(0, strikes - STRIKES_FORGIVEN)));
    }

    void pay(long steps) {
        spent += steps;
        balance -= steps;
        if (balance < 0) {
            cutHeaviest();
        }
    }

    void refill() {
        balance = Math.min(capacity(), balance + limits.workPerTick());
        for (int i = 0; i < accounts.size(); i++) {
            accounts.get(i).refill();
        }
    }

    boolean takeLitter() {
        boolean littered = false;
        for (int i = 0; i < accounts.size(); i++) {
            littered |= accounts.get(i).takeLitter();
        }
        return littered;
    }

    void strike() {
        strikes++;
        accounts.forEach(account -> account.budget = Math.min(account.budget, firstBudget()));
    }

    /** Gives a file that has been edited a fresh start. */
    void forgive(String file) {
        Account account = byFile.get(file);
        if (account != null) {
            strikes = 0;
            balance = capacity();
            account.reset();
        }
    }

    private long capacity() {
        return Math.max(CALLS_HELD * work, limits.workPerTick());
    }

    /** Its calls get half of what they take on average, so that the costly ones fail where they are and no others do. */
    private void cutHeaviest() {
        Account heaviest = accounts.get(0);
        for (Account account : accounts) {
            heaviest = account.spent > heaviest.spent ? account : heaviest;
        }
        heaviest.budget = Math.min(heaviest.budget, (long) (heaviest.spent / Math.max(0.001, heaviest.calls))) / 2;
        heaviest.overdrawn = true;
        heaviest.spent /= 2;
        heaviest.calls /= 2;
        balance = limits.workPerTick();
    }
}
