// Encodings of text, and what characters beyond ASCII stand for.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace cdga {

inline bool isContinuation(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

// The first code point of UTF-8 text, and its length. A stray byte counts as Latin-1.
std::pair<char32_t, std::size_t> decode(std::string_view text);

// The text in UTF-8, if a byte-order mark or zero bytes show it to be in UTF-16.
std::optional<std::string> fromUtf16(std::string_view text);

// The ASCII character for which a code point on the base line stands, or zero.
char asciiFor(char32_t code);

// TeX's name for a Greek letter, such as alpha or Omega. It is empty for any other code point.
std::string greekName(char32_t code);
bool isGreekName(std::string_view name);

}  // namespace cdga
