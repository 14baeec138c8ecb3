#include "algebra/encoding.hpp"

#include "algebra/format.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cdga {

std::optional<Monomial> decodeMonomial(const Generators& generators, const Vector<Integer>& entries,
                                       std::optional<Index>* squared) {
  const auto fail = [&](const std::string& problem) {
    std::string shown;
    for (const Integer& entry : entries) shown += (shown.empty() ? "" : ", ") + entry.toString();
    throw Error("in the monomial [ " + abbreviated(shown) + " ], " + problem);
  };
  if (entries.size() % 2 != 0) fail("the last generator has no exponent");
  Monomial monomial;
  monomial.reserve(entries.size() / 2);
  bool vanishes = false;
  for (std::size_t i = 0; i < entries.size(); i += 2) {
    const Integer& number = entries[i];
    const Integer& exponent = entries[i + 1];
    if (number < 1 || number > generators.size()) {
      fail("there is no generator " + abbreviated(number.toString()));
    }
    if (i > 0 && number <= entries[i - 2]) fail("the generators must be strictly ascending");
    if (exponent.isNegative()) fail("an exponent is negative");
    if (exponent > limits::exponent) fail(exponentBeyondLimit(abbreviated(exponent.toString())));
    const auto generator = static_cast<Index>(number.small() - 1);
    if (generators[generator].isOdd() && exponent > 1) {
      vanishes = true;
      if (squared != nullptr && !*squared) *squared = generator;
    }
    monomial.append(generator, static_cast<Exponent>(exponent.small()));
  }
  if (vanishes) return std::nullopt;
  return monomial;
}

}  // namespace cdga
