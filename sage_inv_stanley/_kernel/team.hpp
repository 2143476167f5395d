// Runs numbered tasks on several threads, and stops them all when one throws.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace inv_stanley {

struct Stopped {};

// Waking a sleeping core can take longer than a small level does, so helpers stay between calls to
// `run`, and poll for a while before they sleep.
class Team {
public:
    ~Team() { dismiss(); }

    // Calls task(member, k) for every k below `count`. The calling thread is member 0.
    void run(int members, std::size_t count, std::function<void(int, std::size_t)> task) {
        try {
            while (int(helpers_.size()) + 1 < members)
                helpers_.emplace_back(&Team::serve, this, int(helpers_.size()) + 1, round_.load());
        } catch (const std::exception &) {
            // The system has no more threads to give; those that started do all the tasks.
        }
        task_ = std::move(task);
        members_ = members;
        count_ = count;
        next_ = 0;
        busy_ = helpers_.size();
        announce([&] { round_++; });
        work(0);
        await([&] { return busy_ == 0; });
        if (failed_) std::rethrow_exception(failure_);
    }

    void dismiss() {
        announce([&] { dismissed_ = true; });
        for (auto &helper : helpers_) helper.join();
        helpers_.clear();
    }

    void stop_if_failed() const {
        if (failed_) throw Stopped();
    }

private:
    template <class Change>
    void announce(Change change) {
        std::lock_guard<std::mutex> lock(mutex_);
        change();
        changed_.notify_all();
    }

    template <class Condition>
    void await(Condition condition) {
        for (int polls = 0; polls < 4000; polls++) {
            if (condition()) return;
            std::this_thread::yield();
        }
        std::unique_lock<std::mutex> lock(mutex_);
        changed_.wait(lock, condition);
    }

    void serve(int member, std::size_t round) {
        for (;; round++) {
            await([&] { return round_ != round || dismissed_; });
            if (dismissed_) return;
            if (member < members_) work(member);
            announce([&] { busy_--; });
        }
    }

    void work(int member) {
        try {
            for (std::size_t k; !failed_ && (k = next_++) < count_;) task_(member, k);
        } catch (...) {
            std::lock_guard<std::mutex> lock(mutex_);
            if (!failed_.exchange(true)) failure_ = std::current_exception();
        }
    }

    std::vector<std::thread> helpers_;
    std::function<void(int, std::size_t)> task_;
    int members_ = 0;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_{0}, round_{0}, busy_{0};
    std::atomic<bool> failed_{false}, dismissed_{false};
    std::exception_ptr failure_;
    std::mutex mutex_;
    std::condition_variable changed_;
};

}  // namespace inv_stanley
