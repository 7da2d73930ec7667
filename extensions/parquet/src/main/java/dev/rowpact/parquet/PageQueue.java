package dev.rowpact.parquet;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.parquet.format.PageHeader;
import org.jspecify.annotations.Nullable;

/** A chunk's pages in order, the next of which other threads may unpack before they are needed. */
final class PageQueue {
    record Page(PageHeader header, ByteCursor body) {}

    /** A dictionary, and the first page that uses it. */
    private static final int MOST_AHEAD = 2;

    private static final int MOST_BYTES_AHEAD = 16 << 20;

    private final Pages pages;
    private final PageBudget budget;
    private final AtomicLong bytesAhead;
    private final Lock lock = new ReentrantLock();
    private final Deque<Page> ready = new ArrayDeque<>(MOST_AHEAD);
    private boolean stuck;

    /** The count of bytes ahead is shared by all chunks of a file. */
    PageQueue(Pages pages, PageBudget budget, AtomicLong bytesAhead) {
        this.pages = pages;
        this.budget = budget;
        this.bytesAhead = bytesAhead;
    }

    /** The next page, whose size is taken from the budget. */
    Page next() throws IOException {
        lock.lock();
        try {
            Page page = ready.poll();
            PageHeader header = page != null ? page.header() : pages.header();
            budget.take(header.uncompressed_page_size);
            if (page == null) {
                return new Page(header, pages.body(header));
            }
            bytesAhead.addAndGet(-header.uncompressed_page_size);
            return page;
        } finally {
            lock.unlock();
        }
    }

    /** Unpacks one more page if that is of use now, and returns its size or 0. */
    int unpackAhead() {
        if (bytesAhead.get() > MOST_BYTES_AHEAD || !lock.tryLock()) {
            return 0;
        }
        try {
            return stuck || ready.size() == MOST_AHEAD || pages.isAtEnd() ? 0 : unpackOrStepBack();
        } finally {
            lock.unlock();
        }
    }

    private int unpackOrStepBack() {
        long position = pages.position();
        try {
            PageHeader header = pages.header();
            stuck = Math.max(header.uncompressed_page_size, header.compressed_page_size) > MOST_BYTES_AHEAD / 2;
            if (!stuck) {
                ready.add(new Page(header, pages.body(header)));
                bytesAhead.addAndGet(header.uncompressed_page_size);
                return header.uncompressed_page_size;
            }
        } catch (IOException | RuntimeException metAgainInItsTurn) {
            stuck = true;
        }
        pages.stepBackTo(position);
        return 0;
    }

    void recycle(@Nullable ByteCursor body) {
        pages.recycle(body);
    }

    /** Drops what was unpacked and not needed. */
    void close() {
        lock.lock();
        try {
            stuck = true;
            ready.forEach(page -> bytesAhead.addAndGet(-page.header().uncompressed_page_size));
            ready.clear();
        } finally {
            lock.unlock();
        }
    }
}
