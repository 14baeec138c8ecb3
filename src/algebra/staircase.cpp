// The standard monomials. A divisor of one is one, within its component, so a search that raises
// one exponent at a time meets no others but their nearest neighbours.
#include "algebra/groebner.hpp"
#include "support/limits.hpp"

namespace cdga {
namespace {

struct Step {
  Index generator;
  Exponent most;
  Degree degree;
  std::int64_t height;
  // The least of this step and the later ones.
  Degree leastDegree = 0;
  std::int64_t leastHeight = 0;
};

// What is left of a range.
struct Room {
  Degree degree;
  std::int64_t height;
};

enum class Verdict { accepted, rejected, stop };

void noteLeast(Vector<Step>& steps) {
  Room least{std::numeric_limits<Degree>::max(), std::numeric_limits<std::int64_t>::max()};
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    step->leastDegree = least.degree = std::min(least.degree, step->degree);
    step->leastHeight = least.height = std::min(least.height, step->height);
  }
}

// Offers each monomial that fits, unless one that it extends was rejected. False if it was stopped.
bool search(const Vector<Step>& steps, Room room,
            FunctionRef<Verdict(const Vector<Power>&, Room)> offer) {
  Vector<Power> powers;
  if (const Verdict first = offer(powers, room); first != Verdict::accepted)
    return first != Verdict::stop;
  Vector<std::size_t> taken;  // the step of each factor, which ascend
  const auto retract = [&] {
    const std::size_t k = taken.back();
    taken.pop_back();
    room = {room.degree + steps[k].degree, room.height + steps[k].height};
    if (--powers.back().exponent == 0) powers.pop_back();
    return k + 1;
  };
  for (std::size_t k = 0;;) {
    if (k == steps.size() || steps[k].leastDegree > room.degree ||
        steps[k].leastHeight > room.height) {
      if (taken.empty()) return true;
      k = retract();
      continue;
    }
    const Step& step = steps[k];
    const bool repeats = !taken.empty() && taken.back() == k;
    if (step.degree > room.degree || step.height > room.height ||
        (repeats && powers.back().exponent == step.most)) {
      ++k;
      continue;
    }
    if (!repeats) powers.push_back({step.generator, 0});
    ++powers.back().exponent;
    taken.push_back(k);
    room = {room.degree - step.degree, room.height - step.height};
    const Verdict verdict = offer(powers, room);
    if (verdict == Verdict::stop) return false;
    if (verdict == Verdict::rejected) k = retract();
  }
}

}  // namespace

bool GroebnerBasis::forEachStandard(const MonomialRange& range, StandardVisitor visit,
                                    Budget& budget) {
  if (range.top < 0 || range.ceiling < 0) return true;
  Vector<Step> divided;
  Vector<Step> others;
  for (std::size_t k = 0; k < range.generators.size(); ++k) {
    const Index i = range.generators[k];
    Exponent most = generators_[i].isOdd() ? 1 : limits::exponent;
    if (!range.highestPowers.empty()) most = std::min(most, range.highestPowers[k]);
    if (most == 0) continue;
    (isComponent(i) ? divided : others)
        .push_back({i, most, generators_[i].degree, range.heights[k]});
  }
  noteLeast(divided);
  noteLeast(others);
  std::uint8_t offers = 0;
  Monomial monomial;
  return search(divided, {range.top, range.ceiling}, [&](const Vector<Power>& key, Room room) {
    Monomial factor;
    factor.assign(key);
    const bool finished = search(others, room, [&](const Vector<Power>& powers, Room /*room*/) {
      if (++offers == 0) budget.poll();
      monomial.assign(powers);
      if (!factor.isOne()) monomial = monomial * factor;
      const Integer coefficient = leadingCoefficient(monomial, budget);
      if (coefficient == 1) return Verdict::rejected;
      return visit(monomial, !coefficient.isZero()) ? Verdict::accepted : Verdict::stop;
    });
    return finished ? Verdict::accepted : Verdict::stop;
  });
}

}  // namespace cdga
