// What the sources need of C++20. Compilers and libraries that accept -std=c++20 differ in these,
// so ./configure builds this file. Add a feature here when the sources begin to use it.
#pragma once

#include <algorithm>
#include <bit>
#include <compare>
#include <concepts>
#include <numbers>
#include <span>
#include <string>
#include <thread>
#include <utility>
#include <vector>

enum class Parity { even, odd };
using enum Parity;

struct Word {
  std::vector<std::pair<int, std::string>> letters;
  auto operator<=>(const Word&) const = default;
};

template <std::integral T>
int width(std::span<const T> numbers) {
  return static_cast<int>(std::bit_width(numbers.size()));
}

inline int probe() {
  static_assert(sizeof(void*) == 8 && sizeof(__int128) == 16 && std::numbers::ln2 > 0);
  std::vector<Word> words(2);
  std::ranges::stable_sort(words, {}, &Word::letters);
  std::ranges::sort(words);
  std::erase_if(words, [&](const Word& word) { return (word.letters <=> Word().letters) < 0; });
  std::thread([] {}).join();
  return std::ranges::lower_bound(words, Word()) == words.end() ? width<int>({}) : 0;
}
