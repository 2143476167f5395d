// Prints the nanoseconds that one read from main memory takes, by following a random cycle through 512 MB.
#include <chrono>
#include <cstdio>
#include <numeric>
#include <random>
#include <vector>

int main() {
    std::vector<unsigned> next(1u << 27);
    std::iota(next.begin(), next.end(), 0u);
    std::mt19937_64 generator(0);
    for (std::size_t k = next.size() - 1; k > 0; k--) std::swap(next[k], next[generator() % k]);

    const int reads = 10000000;
    auto start = std::chrono::steady_clock::now();
    volatile unsigned place = 0;
    for (int k = 0; k < reads; k++) place = next[place];
    std::printf("%f\n", std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / reads);
}
