#include "text/lists.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "text/lexer.hpp"
#include "text/unicode.hpp"

namespace cdga {
namespace {

constexpr std::array<std::string_view, 2> punctuation{",", ";"};
constexpr std::array<std::string_view, 4> blanks{" ", "\t", "\xc2\xa0", "\xef\xbb\xbf"};

using Marks = std::span<const std::string_view>;

// The length of the mark with which the text begins, or 0.
std::size_t markAt(std::string_view text, Marks marks) {
  const auto found = std::ranges::find_if(marks, [&](auto mark) { return text.starts_with(mark); });
  return found == marks.end() ? 0 : found->size();
}

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; std::exchange(before, text.size()) != text.size();) {
    for (const Marks marks : {Marks(blanks), Marks(lineEnds)}) {
      for (const std::string_view mark : marks) {
        if (text.starts_with(mark)) text.remove_prefix(mark.size());
        if (text.ends_with(mark)) text.remove_suffix(mark.size());
      }
    }
  }
  return text;
}

int changeOfDepth(char c) {
  if (c == '(' || c == '[' || c == '{') return 1;
  return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

// A backslash makes a TeX space of a comma or semicolon.
Vector<std::string_view> splitAt(Marks marks, std::string_view text, Budget& budget) {
  Vector<std::string_view> pieces;
  std::size_t start = 0;
  std::int64_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i % 4096 == 0) budget.poll();
    depth += changeOfDepth(text[i]);
    if (depth != 0 || (i > 0 && text[i - 1] == '\\')) continue;
    if (const std::size_t length = markAt(text.substr(i), marks); length > 0) {
      pieces.push_back(trimmed(text.substr(start, i - start)));
      start = i + length;
    }
  }
  pieces.push_back(trimmed(text.substr(start)));
  return pieces;
}

// A line that ends in an operator goes on in the next.
Vector<std::string_view> linesOf(std::string_view text, Budget& budget) {
  const auto isOpen = [](std::string_view line) {
    return line.find_last_of("+-*/^") == line.size() - 1;
  };
  Vector<std::string_view> lines;
  for (const std::string_view line : splitAt(lineEnds, text, budget)) {
    if (line.empty()) continue;
    if (lines.empty() || !isOpen(lines.back())) {
      lines.push_back(line);
    } else {
      lines.back() = {lines.back().data(), line.data() + line.size()};
    }
  }
  return lines;
}

// What the brackets hold, if one pair encloses the text.
std::optional<std::string_view> enclosed(std::string_view text) {
  const std::size_t kind =
      text.empty() ? std::string_view::npos : std::string_view("([{").find(text.front());
  if (kind == std::string_view::npos || text.back() != ")]}"[kind]) return std::nullopt;
  std::int64_t depth = 0;
  for (const char c : text.substr(0, text.size() - 1)) {
    if ((depth += changeOfDepth(c)) == 0) return std::nullopt;
  }
  return trimmed(text.substr(1, text.size() - 2));
}

// Without ideal(..) or ideal([..]), or brackets around a list, and a semicolon after those.
std::string_view unwrapped(std::string_view text, Budget& budget) {
  constexpr std::string_view keyword = "ideal";
  std::string_view whole = text;
  while (whole.ends_with(';')) whole = trimmed(whole.substr(0, whole.size() - 1));
  const bool isIdeal = whole.starts_with(keyword);
  const auto inside = enclosed(isIdeal ? trimmed(whole.substr(keyword.size())) : whole);
  if (!inside) return text;
  const auto isList = [&](std::string_view some) {
    return splitAt(punctuation, some, budget).size() > 1;
  };
  if (const auto list = enclosed(*inside); list && (list->empty() || isList(*list))) return *list;
  return isIdeal || isList(*inside) ? *inside : text;
}

}  // namespace

Vector<std::string> splitPolynomials(std::string_view text, Budget& budget) {
  const std::optional<std::string> converted = fromUtf16(text);
  text = unwrapped(trimmed(converted ? *converted : text), budget);
  Vector<std::string_view> pieces = splitAt(punctuation, text, budget);
  if (pieces.size() == 1) pieces = linesOf(text, budget);
  std::erase(pieces, "");
  return {pieces.begin(), pieces.end()};
}

}  // namespace cdga
