// At a prime p, a divided-power generator y gives way to polynomial generators u_k, which map to
// y^[p^k], and exterior generators z_k, which map to zero:
//
//   s(y^[n]) = product of (u_k (p^k)!)^(n_k) / n!      where n_k are the digits of n in base p
//   d(z_k)   = u_(k-1)^p - (p^k)! / (p^(k-1))!^p u_k
//   d(u_k)   = w s(y^[p^k - 1])                        where the cycle w lifts d(y)
#include <algorithm>

#include "algebra/reordering.hpp"
#include "free/free_model.hpp"
#include "linear/chinese_remainders.hpp"
#include "numbers/primes.hpp"
#include "support/error.hpp"

namespace cdga {
namespace {

// Over a ring in which the integers prime to p are units.
template <class Ring>
class LocalConstruction {
 public:
  LocalConstruction(const Algebra<Ring>& target, Degree top, const Integer& prime, Budget& budget)
      : target_(target),
        budget_(budget),
        top_(top),
        // All primes beyond the degrees in play behave alike.
        p_(static_cast<std::uint64_t>(std::min(prime, Integer(top + 2)).small())),
        model_{{target.ring, target.grading}, {}},
        replacements_(target.size()) {
    for (const Generator& x : target.generators) {
      budget.poll();
      names_.insert(x.name);
    }
  }

  FreeModel<Ring> run() {
    for (const Index i : triangularOrder(target_)) {
      budget_.poll();
      const Generator& x = target_.generators[i];
      if (x.degree > top_ + 1) continue;
      Polynomial<Ring> w = liftToCycle(section(target_.differentials[i]));
      if (x.isDivided()) {
        replaceDividedPowers(i, w);
      } else {
        replacements_[i].push_back(adjoin(x, std::move(w), Algebra<Ring>::generator(i)));
      }
    }
    return std::move(model_);
  }

 private:
  Index adjoin(Generator generator, Polynomial<Ring> differential, Polynomial<Ring> image) {
    model_.images.push_back(std::move(image));
    killers_.push_back(noIndex);
    return model_.algebra.adjoin(std::move(generator), std::move(differential));
  }

  // It has the weight of y^[q], and `shift` more than its degree.
  Generator newGenerator(Index y, const char* letter, std::size_t k, std::uint64_t q,
                         Degree shift) {
    std::string name = target_.generators[y].name + letter + std::to_string(k);
    while (!names_.insert(name).second) name += '\'';
    const Monomial power(y, static_cast<Exponent>(q));
    return freeGenerator(std::move(name), target_.degree(power) + shift,
                         weightOf(target_.generators, power));
  }

  void replaceDividedPowers(Index i, const Polynomial<Ring>& w) {
    const Generator& y = target_.generators[i];
    if (y.degree == 0)
      throw Error("the divided powers of " + y.name +
                  " have degree 0, so there is no finite free model");
    const auto degreeOfPower = [&](std::uint64_t q) { return static_cast<Degree>(q) * y.degree; };
    Vector<Index>& u = replacements_[i];
    for (std::uint64_t q = 1; q <= static_cast<std::uint64_t>((top_ + 1) / y.degree); q *= p_) {
      const std::size_t k = u.size();
      u.push_back(adjoin(newGenerator(i, "_u", k, q, 0),
                         w.empty() ? w : model_.algebra.multiply(w, section(i, q - 1), budget_),
                         Algebra<Ring>::monomial({i, static_cast<Exponent>(q)})));
      if (k == 0 || degreeOfPower(q) > top_) continue;
      // It is a multiple of p, and too long to be found in very high degrees.
      const Integer constant = target_.ring.characteristic() == Integer(p_)
                                   ? 0
                                   : exactQuotient(factorial(q), power(factorial(q / p_), p_));
      Polynomial<Ring> relation{{{u[k], 1}, -constant}, {{u[k - 1], static_cast<Exponent>(p_)}, 1}};
      relation = collect(target_.ring, std::move(relation), budget_);
      const Index z = adjoin(newGenerator(i, "_z", k, q, 1), std::move(relation), {});
      killers_[u[k - 1]] = z;
    }
  }

  // s on a power of one generator.
  Polynomial<Ring> section(Index i, std::uint64_t n) const {
    const Vector<Index>& u = replacements_[i];
    if (!target_.generators[i].isDivided())
      return Algebra<Ring>::monomial({u[0], static_cast<Exponent>(n)});
    Monomial monomial;
    Integer constant = 1;
    for (std::uint64_t k = 0, q = 1; q <= n; ++k, q *= p_) {
      budget_.poll();
      monomial.append(u[k], n / q % p_);
      constant *= power(factorial(q), n / q % p_);
    }
    const auto unit = target_.ring.fromRational({constant, factorial(n)});
    if (!unit) throw Error("the degree is too high for a modulus whose primes are unknown");
    return {{std::move(monomial), *unit}};
  }

  Polynomial<Ring> section(const Polynomial<Ring>& polynomial) const {
    Polynomial<Ring> terms;
    for (const auto& [key, coefficient] : polynomial) {
      Polynomial<Ring> image{{Monomial(), coefficient}};
      for (const auto [i, n] : key) image = model_.algebra.multiply(image, section(i, n), budget_);
      append(terms, std::move(image));
    }
    return collect(target_.ring, std::move(terms), budget_);
  }

  // The homotopy that contracts the Koszul complexes of the u^p: it finds the first z that occurs
  // or whose u has reached the power p, and in the second case trades u^p for z.
  Polynomial<Ring> homotopy(const Polynomial<Ring>& polynomial) const {
    Polynomial<Ring> terms;
    for (const auto& [key, coefficient] : polynomial) {
      Index firstPresent = noIndex;
      Index u = noIndex;
      for (const auto [i, exponent] : key) {
        if (model_.images[i].empty()) firstPresent = std::min(firstPresent, i);
        if (u == noIndex && exponent >= p_ && killers_[i] != noIndex) u = i;
      }
      if (u == noIndex || firstPresent <= killers_[u]) continue;
      const Monomial z(killers_[u], 1);
      const Monomial rest = divide(key, {u, static_cast<Exponent>(p_)}).value();
      terms.push_back({z * rest, coefficient * model_.algebra.structureConstant(z, rest)});
    }
    return collect(target_.ring, std::move(terms), budget_);
  }

  Polynomial<Ring> liftToCycle(Polynomial<Ring> w) const {
    for (auto defect = model_.algebra.differential(w, budget_); !defect.empty();) {
      Polynomial<Ring> correction = scale(target_.ring, -1, homotopy(defect));
      if (correction.empty()) throw Error("the differential does not square to zero");
      defect =
          add(target_.ring, std::move(defect), model_.algebra.differential(correction, budget_));
      w = add(target_.ring, std::move(w), std::move(correction));
    }
    return w;
  }

  const Algebra<Ring>& target_;
  Budget& budget_;
  Degree top_;
  std::uint64_t p_;
  FreeModel<Ring> model_;
  Vector<Vector<Index>> replacements_;  // for each generator of the target: itself, or its u_k
  Vector<Index> killers_;               // for each u_(k-1), its z_k
  Set<std::string> names_;
};

FreeModel<Rationals> construct(const Algebra<Rationals>& target, Degree top, const Integer& prime,
                               Budget& budget) {
  return LocalConstruction(target, top, prime, budget).run();
}

// Works over Q, and then rescales each generator by the unit at p that clears its denominators.
FreeModel<Integers> construct(const Algebra<Integers>& target, Degree top, const Integer& prime,
                              Budget& budget) {
  FreeModel<Rationals> rational =
      construct(changeRing(
                    target, Rationals(), [](const Integer& x) { return x; }, budget),
                top, prime, budget);
  FreeModel<Integers> model{{target.ring, target.grading}, {}};
  Vector<Integer> scales;
  for (Index i = 0; i < rational.algebra.size(); ++i) {
    Polynomial<Rationals>& differential = rational.algebra.differentials[i];
    Integer common = 1;
    for (auto& [key, coefficient] : differential) {
      budget.poll();
      for (const auto [j, exponent] : key) coefficient = coefficient / power(scales[j], exponent);
      common = lcm(common, coefficient.denominator());
    }
    const auto cleared = [&](const Polynomial<Rationals>& polynomial) {
      Polynomial<Integers> terms;
      for (const auto& [key, x] : polynomial)
        terms.push_back({key, exactQuotient(common, x.denominator()) * x.numerator()});
      return terms;
    };
    model.algebra.adjoin(rational.algebra.generators[i], cleared(differential));
    model.images.push_back(cleared(rational.images[i]));
    scales.push_back(common);
  }
  return model;
}

// Works over the factor Z/p^k of Z/m, and puts zero in the other factor.
FreeModel<Residues> construct(const Algebra<Residues>& target, Degree top, const Integer& prime,
                              Budget& budget) {
  const Integer& m = target.ring.characteristic();
  const Integer part = partAt(m, prime);
  if (part == 1)
    throw Error("the prime " + prime.toString() + " is a unit in " + target.ring.name());
  const Algebra<Residues> reduced = changeRing(
      target, Residues(part), [](const Integer& x) { return x; }, budget);
  FreeModel<Residues> model = LocalConstruction(reduced, top, prime, budget).run();
  const Integer idempotent = idempotentAt(part, m);
  model.algebra = changeRing(
      model.algebra, target.ring, [&](const Integer& x) { return x * idempotent; }, budget);
  for (auto& image : model.images) image = scale(target.ring, idempotent, std::move(image));
  return model;
}

}  // namespace

template <class Ring>
FreeModel<Ring> localFreeModel(const Algebra<Ring>& target, Degree top, const Integer& prime,
                               Budget& budget) {
  requireHomological(target.grading);
  if (!target.relations.empty()) {
    throw Error("a free model at a prime needs an algebra without relations; leave out <p>");
  }
  return construct(target, top, prime, budget);
}

#define CDGA_INSTANTIATE(Ring) \
  template FreeModel<Ring> localFreeModel(const Algebra<Ring>&, Degree, const Integer&, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
