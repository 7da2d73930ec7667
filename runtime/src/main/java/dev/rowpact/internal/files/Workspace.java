package dev.rowpact.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The memory that a run's growing state may use, and the folder for what does not fit. */
public final class Workspace {
    private static final long LARGEST_DEFAULT = 64L << 20;

    private final long budget;
    private final @Nullable Path folder;
    private final List<Claim> claims = new ArrayList<>();

    /** A null folder is the system's. */
    public Workspace(long budget, @Nullable Path folder) {
        this.budget = budget;
        this.folder = folder;
    }

    public static long defaultBudget() {
        return Math.min(LARGEST_DEFAULT, Runtime.getRuntime().maxMemory() / 4);
    }

    public long budget() {
        return budget;
    }

    public Path folder() {
        return folder != null ? folder : systemFolder();
    }

    public static Path systemFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    public boolean isLike(Workspace other) {
        return budget == other.budget && Objects.equals(folder, other.folder);
    }

    public Claim newClaim() {
        return new Claim();
    }

    /**
     * One structure's part of the budget, from when it first holds something. Half of the budget is divided evenly, so
     * that none is starved, and the rest goes to those that ask first.
     */
    public final class Claim {
        private long held;
        private boolean counted;

        private Claim() {}

        /** The most that it may hold now. */
        public long limit() {
            synchronized (claims) {
                if (!counted) {
                    counted = claims.add(this);
                }
                long assured = budget / 2 / claims.size();
                long left = budget;
                for (Claim other : claims) {
                    left -= other == this ? 0 : Math.max(assured, other.held);
                }
                return Math.max(assured, left);
            }
        }

        /** Records how many bytes it holds in all, and returns whether it may. If not, it must spill. */
        public boolean hold(long bytes) {
            synchronized (claims) {
                held = bytes;
                return bytes <= limit();
            }
        }

        public void release() {
            synchronized (claims) {
                held = 0;
                counted = false;
                claims.remove(this);
            }
        }
    }
}
