#include "text/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "support/error.hpp"

namespace cdga {
namespace {

// In the order of Unicode.
constexpr std::array<std::string_view, 25> greek{
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

void encode(char32_t code, std::string& text) {
  constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
  unsigned rest = 0;
  for (const char32_t bound : {0x80U, 0x800U, 0x10000U}) rest += code >= bound ? 1 : 0;
  text += static_cast<char>(leads[rest] | code >> (6 * rest));
  while (rest-- > 0) text += static_cast<char>(0x80U | (code >> (6 * rest) & 0x3FU));
}

// Which byte of each pair is the high one. Without a mark it is the one that is more often zero.
std::optional<std::size_t> highByte(std::string_view text) {
  if (text.starts_with("\xFE\xFF")) return 0;
  if (text.starts_with("\xFF\xFE")) return 1;
  if (text.find('\0') == std::string_view::npos) return std::nullopt;
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < text.size(); ++i) zeros[i % 2] += text[i] == 0 ? 1U : 0U;
  return zeros[0] > zeros[1] ? 0 : 1;
}

}  // namespace

std::pair<char32_t, std::size_t> decode(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
  if (bytes < 2 || bytes > 4 || bytes > text.size()) return {lead, 1};
  char32_t code = lead & (0xFFU >> bytes);
  for (const char c : text.substr(1, bytes - 1)) {
    if (!isContinuation(c)) return {lead, 1};
    code = code << 6 | (static_cast<unsigned char>(c) & 0x3FU);
  }
  return {code, bytes};
}

char asciiFor(char32_t code) {
  static constexpr std::array<std::pair<std::u32string_view, char>, 5> spellings{{
      {U"\t\n\v\f\r\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B\u202F\u205F"
       U"\u3000\uFEFF",
       ' '},
      {U"\u2010\u2011\u2012\u2013\u2014\u2212\uFE63\uFF0D", '-'},
      {U"\u00B7\u00D7\u2022\u2062\u2217\u2219\u2227\u22C0\u22C5", '*'},
      {U"\u2019\u2032", '\''},
      {U"\u210E", 'h'},
  }};
  if (code >= ' ' && code < 127) return static_cast<char>(code);
  for (const auto& [codes, ascii] : spellings) {
    if (codes.find(code) != std::u32string_view::npos) return ascii;
  }
  constexpr char32_t italicA = 0x1D434;  // capitals, then small letters
  if (code < italicA || code >= italicA + 52) return 0;
  return static_cast<char>(code < italicA + 26 ? 'A' + code - italicA : 'a' + code - italicA - 26);
}

std::optional<std::string> fromUtf16(std::string_view text) {
  const std::optional<std::size_t> high = highByte(text);
  if (!high) return std::nullopt;
  if (text.size() % 2 != 0) {
    throw Error("the text seems to be in UTF-16, but ends within a character; save it as UTF-8");
  }
  const auto unit = [&](std::size_t i) {
    return char32_t{static_cast<unsigned char>(text[i + *high])} << 8 |
           static_cast<unsigned char>(text[i + 1 - *high]);
  };
  std::string result;
  for (std::size_t i = 0; i < text.size(); i += 2) {
    char32_t code = unit(i);
    if (code == 0) throw Error("the text has zero bytes, as in UTF-32; save it as UTF-8");
    if (code >> 10 == 0x36 && i + 2 < text.size() && unit(i + 2) >> 10 == 0x37) {
      i += 2;  // a pair of surrogates
      code = 0x10000 + ((code & 0x3FFU) << 10 | (unit(i) & 0x3FFU));
    }
    encode(code, result);
  }
  return result;
}

std::string greekName(char32_t code) {
  static constexpr std::array<std::pair<std::u32string_view, std::string_view>, 7> variants{{
      {U"\u00B5", "mu"},
      {U"\u2126", "Omega"},
      {U"\u03F5\U0001D716", "epsilon"},
      {U"\u03D1\U0001D717", "vartheta"},
      {U"\u03D5\U0001D719", "phi"},
      {U"\u03F1\U0001D71A", "varrho"},
      {U"\u03D6\U0001D71B", "varpi"},
  }};
  for (const auto& [codes, name] : variants) {
    if (codes.find(code) != std::u32string_view::npos) return std::string(name);
  }
  // The small and the capital alpha, upright and italic.
  for (const auto& [alpha, capital] : {std::pair{U'\u03B1', false},
                                       {U'\u0391', true},
                                       {U'\U0001D6FC', false},
                                       {U'\U0001D6E2', true}}) {
    if (code < alpha || code - alpha >= greek.size()) continue;
    std::string name(greek[code - alpha]);
    if (capital) name[0] = static_cast<char>(name[0] - 'a' + 'A');
    return name;
  }
  return {};
}

bool isGreekName(std::string_view name) {
  std::string small(name.starts_with("var") ? name.substr(3) : name);
  if (!small.empty() && small[0] < 'a') small[0] = static_cast<char>(small[0] - 'A' + 'a');
  return std::ranges::find(greek, small) != greek.end();
}

}  // namespace cdga
