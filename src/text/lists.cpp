#include "text/lists.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "algebra/format.hpp"
#include "text/lexer.hpp"
#include "text/unicode.hpp"

namespace cdga {
namespace {

constexpr std::array<std::string_view, 2> punctuation{",", ";"};
constexpr std::array<std::string_view, 4> blanks{" ", "\t", "\xc2\xa0", "\xef\xbb\xbf"};
// With which Macaulay2, Singular and Sage begin a list of polynomials.
constexpr std::array<std::string_view, 5> keywords{"ideal", "Ideal", "Principal ideal",
                                                   "monomialIdeal", "matrix"};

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

// A line goes on in the next if an operator that needs two sides stands between them.
Vector<std::string_view> linesOf(std::string_view text, Budget& budget) {
  const auto isOpen = [](std::string_view line) {
    return line.find_last_of("+-*/^") == line.size() - 1;
  };
  Vector<std::string_view> lines;
  for (const std::string_view line : splitAt(lineEnds, text, budget)) {
    if (line.empty()) continue;
    const bool continues = std::string_view("+*/^").find(line.front()) != std::string_view::npos;
    if (lines.empty() || !(continues || isOpen(lines.back()))) {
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

bool removePrefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trimmed(text.substr(prefix.size()));
  return true;
}

// Without the name before it, as in I = .., ideal I = .., o2 = .. or Singular's _[1]=.. . Any
// other equation is kept, since x = y^2 is no label for y^2.
std::string_view withoutLabel(std::string_view text, Budget& budget) {
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) return text;
  std::string_view label = trimmed(text.substr(0, sign));
  const std::string_view value = trimmed(text.substr(sign + 1));
  const bool isDeclared = removePrefix(label, "ideal ");
  const auto isPlain = [](char c) { return isLetter(c) || isDigit(c) || c == '_'; };
  const std::string_view index(std::ranges::find_if_not(label, isPlain), label.end());
  if (!index.empty()) {
    const std::optional<std::string_view> number = index[0] == '[' ? enclosed(index) : std::nullopt;
    return number && !number->empty() && std::ranges::all_of(*number, isDigit) ? value : text;
  }
  const std::optional<std::string_view> inside = enclosed(value);
  const bool isList = inside && splitAt(punctuation, *inside, budget).size() > 1;
  return isDeclared || isList || markAt(value, keywords) > 0 ? value : text;
}

// Without the ring that Sage names after an ideal, or Macaulay2 on a line of its own.
std::string_view withoutRing(std::string_view text) {
  if (const std::size_t end = text.find(") of "); end != std::string_view::npos) {
    if (!text.substr(end).starts_with(") of Multivariate Polynomial Ring") &&
        !text.substr(end).starts_with(") of Univariate Polynomial Ring")) {
      throw Error("the ideal must be one of a polynomial ring, not " +
                  abbreviated(std::string(text.substr(end + 2))));
    }
    return text.substr(0, end + 1);
  }
  const std::size_t line = text.find_last_of("\n\r");
  if (line == std::string_view::npos) return text;
  const std::string_view last = trimmed(text.substr(line));
  const bool isType = last.size() > 1 && last[0] == 'o' && isDigit(last[1]) &&
                      last.find(" : ") != std::string_view::npos;
  return isType ? trimmed(text.substr(0, line)) : text;
}

// Without ideal(..), ideal([..]), matrix {{..}} or brackets around a list, and a semicolon after.
std::string_view unwrapped(std::string_view text, Budget& budget) {
  std::string_view whole = text;
  while (whole.ends_with(';')) whole = trimmed(whole.substr(0, whole.size() - 1));
  whole = text = withoutLabel(withoutRing(whole), budget);
  bool isIdeal = false;
  while (const std::size_t length = markAt(whole, keywords)) {
    if (length < whole.size() && isLetter(whole[length])) break;
    const bool isSpaced = whole.substr(length).starts_with(' ');
    whole = trimmed(whole.substr(length));
    if (isSpaced) text = whole;
    isIdeal = true;
  }
  const auto inside = enclosed(whole);
  if (!inside) return text;
  const auto isList = [&](std::string_view some) {
    return splitAt(punctuation, some, budget).size() > 1;
  };
  if (const auto list = enclosed(*inside); list && (list->empty() || isList(*list))) return *list;
  return isIdeal || inside->empty() || isList(*inside) ? *inside : text;
}

// Whether a line holds only numbers that belong to its neighbour: several, or one that stands over
// a gap there, or past its end.
bool holdsScriptsOf(std::string_view line, std::string_view neighbour, bool isFirst) {
  constexpr std::string_view digits = "0123456789";
  const std::size_t first = line.find_first_of(digits);
  if (first == std::string_view::npos || line.find_first_not_of(" 0123456789") < line.size())
    return false;
  if (trimmed(line).find(' ') != std::string_view::npos) return true;
  const std::size_t start = neighbour.find_first_not_of(' ');
  if (start < first && (first >= neighbour.size() || neighbour[first] == ' ')) return true;
  // A paste may lose the blanks before its first line, but not the gap that the exponent has left.
  return isFirst && trimmed(neighbour).find("  ") != std::string_view::npos;
}

// Read line by line, the exponents would pass for constant relations.
void requireFlat(std::string_view text, Budget& budget) {
  const char* const begin = text.data();
  for (std::string_view last; !text.empty();) {
    budget.poll();
    const std::string_view line = text.substr(0, text.find_first_of("\n\r"));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    if (holdsScriptsOf(last, line, last.data() == begin) || holdsScriptsOf(line, last, false)) {
      throw Error(
          "exponents or subscripts stand on a line of their own, as Macaulay2 prints them; paste "
          "the result of toString instead");
    }
    last = line;
  }
}

}  // namespace

Vector<std::string> splitPolynomials(std::string_view text, Budget& budget) {
  const std::optional<std::string> converted = fromUtf16(text);
  if (converted) text = *converted;
  requireFlat(text, budget);
  text = unwrapped(trimmed(text), budget);
  Vector<std::string_view> pieces = splitAt(punctuation, text, budget);
  if (pieces.size() == 1) pieces = linesOf(text, budget);
  std::erase(pieces, "");
  for (std::string_view& piece : pieces) piece = withoutLabel(piece, budget);
  return {pieces.begin(), pieces.end()};
}

}  // namespace cdga
