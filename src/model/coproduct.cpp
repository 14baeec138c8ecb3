// The resolution K of the ground ring is the algebra with the y_l adjoined. With s_l = (-1)^|x_l|,
//
//   a_l = h(d x_l),      e_l = x_l - a_l,      D y_l = s_l e_l,      D e_l = 0,
//
// and written in the e_l and y_l its contraction h acts on the last of them in each monomial. The
// coaction from K to M (x) K is
//
//   psi(x_l) = 1 (x) x_l,      psi(y_l) = y_l (x) 1 + h( psi(D y_l) ),
//
// and the coproduct is psi at x = 0, which is where e_l = s_l d(y_l).
#include "model/coproduct.hpp"

#include "algebra/homomorphism.hpp"
#include "algebra/reordering.hpp"
#include "bar/bar_contraction.hpp"
#include "model/model.hpp"
#include "support/footprints.hpp"

namespace cdga {
namespace {

// For a triangular algebra. M (x) K has the generators of M, and then e_1, y_1, e_2, y_2, ..
template <class Ring>
class Coaction {
 public:
  Coaction(const Algebra<Ring>& algebra, Budget& budget)
      : algebra_(algebra), ring_(algebra.ring), budget_(budget), both_(suspension(algebra)) {
    for (Index l = 0; l < algebra.size(); ++l) {
      both_.adjoin(algebra.generators[l]);
      both_.adjoin(Generator(both_.generators[l]));
    }
    psi_.resize(both_.size());
  }

  Index e(Index l) const { return algebra_.size() + 2 * l; }
  Index y(Index l) const { return e(l) + 1; }
  const Generators& generators() const { return both_.generators; }

  // The values of psi, by the numbers of the generators in M (x) K.
  Vector<Polynomial<Ring>> compute() {
    for (Index l = 0; l < algebra_.size(); ++l) {
      budget_.progress([&] { return "computing the coproduct of " + both_.generators[l].name; });
      requireTerms(termsFromPowers(algebra_.differentials[l]), l);
      const Polynomial<Ring> a = h(both_.substitute(algebra_.differentials[l], x_, budget_));
      requireTerms(termsOfCoaction(a), l);
      x_.push_back(add(ring_, both_.generator(e(l)), a));
      psi_[e(l)] = add(ring_, x_[l], scale(ring_, -1, psi(a, l)));
      const int sign = algebra_.generators[l].isOdd() ? -1 : 1;
      psi_[y(l)] = add(ring_, both_.generator(l), scale(ring_, sign, h(psi_[e(l)])));
    }
    return std::move(psi_);
  }

 private:
  void requireTerms(double count, Index l) const {
    budget_.require(bytesPer::term * count, "the coproduct of " + both_.generators[l].name);
  }

  // psi cuts each y^[r] in r + 1 ways at least.
  double termsOfCoaction(const Polynomial<Ring>& polynomial) const {
    double count = 0;
    for (const auto& term : polynomial) {
      double ways = 1;
      for (const auto [i, exponent] : term.key) {
        if (i == y((i - algebra_.size()) / 2)) ways *= exponent + 1.0;
      }
      count += ways;
    }
    return count;
  }

  // The same count before a high power of x_j = e_j + a_j is formed. Of its terms e_j^k a_j^(n-k),
  // those beyond the next lower power cannot cancel.
  double termsFromPowers(const Polynomial<Ring>& polynomial) const {
    if (!ring_.characteristic().isZero()) return 0;
    Map<Index, Set<Exponent>> exponents;
    for (const auto& term : polynomial) {
      for (const auto [j, exponent] : term.key) exponents[j].insert({0, exponent});
    }
    const auto isEven = [&](Power x) { return !both_.generators[x.generator].isOdd(); };
    const auto hasPowers = [&](const auto& term) { return std::ranges::all_of(term.key, isEven); };
    double count = 0;
    for (const auto& [j, all] : exponents) {
      if (std::ranges::count_if(x_[j], hasPowers) < 2) continue;
      const double gap = *all.rbegin() - *std::next(all.rbegin());
      count = std::max(count, gap * gap / 2);
    }
    return count;
  }

  // u e y^[r] goes to -u y^[r+1] if e is odd, and u e^(r+1) to u e^r y if it is even, each with
  // the sign of passing u.
  Polynomial<Ring> h(const Polynomial<Ring>& polynomial) const {
    Polynomial<Ring> terms;
    for (const auto& [key, coefficient] : polynomial) {
      budget_.poll();
      if (key.isOne() || key.last() < algebra_.size()) continue;
      const Index j = (key.last() - algebra_.size()) / 2;
      const bool isOdd = algebra_.generators[j].isOdd();
      const std::optional<Monomial> rest = divide(key, {e(j), 1});
      if (!rest || (!isOdd && key.last() == y(j))) continue;
      const bool passesOdd = both_.degree(*rest) % 2 != 0;
      terms.push_back({*rest * Monomial(y(j), 1), passesOdd != isOdd ? -coefficient : coefficient});
    }
    return collect(ring_, std::move(terms), budget_);
  }

  // On the generators before number l. The map is made anew only when it lacks a value.
  Polynomial<Ring> psi(const Polynomial<Ring>& polynomial, Index l) {
    const auto isKnown = [&](const auto& term) { return term.key.last() < e(known_); };
    if (polynomial.empty()) return {};
    if (!std::ranges::all_of(polynomial, isKnown)) {
      map_.emplace(both_.generators, both_, psi_);
      known_ = l;
    }
    return map_.value()(polynomial, budget_);
  }

  const Algebra<Ring>& algebra_;
  const Ring& ring_;
  Budget& budget_;
  Algebra<Ring> both_;
  Vector<Polynomial<Ring>> x_;
  Vector<Polynomial<Ring>> psi_;
  std::optional<Homomorphism<Ring>> map_;
  Index known_ = 0;
};

// Generator i is renamed to position[i], in both factors.
Vector<Index> inBothFactors(Vector<Index> position) {
  const auto size = static_cast<Index>(position.size());
  for (Index i = 0; i < size; ++i) position.push_back(size + position[i]);
  return position;
}

}  // namespace

template <class Ring>
Algebra<Ring> tensorSquare(const Algebra<Ring>& model, Budget& budget) {
  Algebra<Ring> square = model;
  Vector<Index> second = allGenerators(model.size());
  for (Index& i : second) i += model.size();
  for (Index i = 0; i < model.size(); ++i)
    square.adjoin(model.generators[i], renumbered(model, second, model.differentials[i], budget));
  return square;
}

template <class Ring>
Vector<Polynomial<Ring>> modelCoproduct(const Algebra<Ring>& algebra, Budget& budget) {
  suspension(algebra);  // refuses what has no model, before the order is sought
  const Triangular<Ring> triangular(algebra, budget);
  const Index size = algebra.size();
  const Algebra<Ring> square = tensorSquare(homologicalModel(triangular.algebra(), budget), budget);
  Coaction<Ring> coaction(triangular.algebra(), budget);
  const Vector<Polynomial<Ring>> psi = coaction.compute();

  Vector<Polynomial<Ring>> atZero(coaction.generators().size());
  for (Index l = 0; l < size; ++l) {
    const int sign = triangular.algebra().generators[l].isOdd() ? -1 : 1;
    atZero[l] = square.generator(l);
    atZero[coaction.e(l)] = scale(algebra.ring, sign, square.differentials[size + l]);
    atZero[coaction.y(l)] = square.generator(size + l);
  }
  Homomorphism<Ring> reduction(coaction.generators(), square, std::move(atZero));
  const Vector<Index> origin = inBothFactors(triangular.origin());
  Vector<Polynomial<Ring>> images(size);
  for (Index l = 0; l < size; ++l)
    images[origin[l]] = renumbered(square, origin, reduction(psi[coaction.y(l)], budget), budget);
  return images;
}

#define CDGA_INSTANTIATE(Ring)                                        \
  template Algebra<Ring> tensorSquare(const Algebra<Ring>&, Budget&); \
  template Vector<Polynomial<Ring>> modelCoproduct(const Algebra<Ring>&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
