#include "blocks/symmetries.hpp"

#include "algebra/reordering.hpp"
#include "blocks/grading_span.hpp"
#include "linear/solver.hpp"
#include "support/hash.hpp"

namespace cdga {
namespace {

// Linear equations modulo 2 for the signs of the generators, and for further signs after them.
class SignEquations {
 public:
  explicit SignEquations(std::size_t unknowns) : rows_(unknowns) {}

  // The product of the signs in the monomial and of one more is to be negative, or not.
  void add(const Monomial& monomial, Index more, bool isNegative) {
    for (const auto [i, exponent] : monomial* Monomial(more, 1)) {
      if (exponent % 2 == 1) rows_[i].push_back({count_, 1});
    }
    if (isNegative) wanted_.push_back({count_, 1});
    ++count_;
  }

  // A flag for each negative sign.
  std::optional<Flags> solve(Budget& budget) const {
    Flags signs(rows_.size());
    if (wanted_.empty()) return signs;
    SparseMatrix matrix(count_);
    for (const SparseVector& row : rows_) matrix.addRow(row);
    const auto solution = Solver<Residues>(Residues(2), matrix, budget).solve(wanted_, budget);
    if (!solution) return std::nullopt;
    for (const auto& entry : *solution) signs[entry.key] = 1;
    return signs;
  }

 private:
  Vector<SparseVector> rows_;
  SparseVector wanted_;
  Index count_ = 0;
};

// What a symmetry asks: with the signs, an image must be its target times the sign of that number.
template <class Ring>
struct Demand {
  Polynomial<Ring> image;
  const Polynomial<Ring>* target;
  Index sign;
  bool isRelation;

  // Only where the two differ in signs alone.
  void addTo(SignEquations& equations, const Ring& ring) const {
    const auto agree = [&](const auto& a, const auto& b) {
      return a.key == b.key &&
             (a.coefficient == b.coefficient || a.coefficient == ring.reduce(-b.coefficient));
    };
    if (!std::ranges::equal(image, *target, agree)) return;
    for (std::size_t k = 0; k < image.size(); ++k) {
      const auto& [key, x] = image[k];
      if (x != ring.reduce(-x)) equations.add(key, sign, x != (*target)[k].coefficient);
    }
  }

  bool isMet(const Flags& signs, const Algebra<Ring>& algebra, Budget& budget) {
    for (auto& [key, x] : image) {
      std::uint64_t parity = signs[sign];
      for (const auto [i, exponent] : key) parity += std::uint64_t{signs[i]} * exponent;
      if (parity % 2 == 1) x = algebra.ring.reduce(-x);
    }
    if (image == *target) return true;
    const Polynomial<Ring> form = algebra.normalForm(image, budget);
    return isRelation ? form.empty() : form == algebra.normalForm(*target, budget);
  }
};

template <class Ring>
bool hasDifferentialThrough(const Algebra<Ring>& algebra, Index i, Degree top) {
  return algebra.generators[i].degree + std::max<Degree>(stepOf(algebra.grading), 0) <= top;
}

// Each relation is set against one that has the same leading monomial, if there is one.
template <class Ring>
Vector<Demand<Ring>> demandsOf(const Algebra<Ring>& algebra, const Permutation& permutation,
                               Degree top, Budget& budget) {
  Vector<Demand<Ring>> demands;
  for (Index i = 0; i < algebra.size(); ++i) {
    if (!hasDifferentialThrough(algebra, i, top)) continue;
    demands.push_back({renumbered(algebra, permutation, algebra.differentials[i], budget),
                       &algebra.differentials[permutation[i]], permutation[i], false});
  }
  Map<Monomial, const Polynomial<Ring>*> byLead;
  for (const Polynomial<Ring>& relation : algebra.relations)
    byLead[relation.back().key] = &relation;
  Index sign = algebra.size();
  for (const Polynomial<Ring>& relation : algebra.relations) {
    if (algebra.degree(relation.back().key) > top) continue;
    Polynomial<Ring> image = renumbered(algebra, permutation, relation, budget);
    const auto same = byLead.find(image.back().key);
    demands.push_back(
        {std::move(image), same == byLead.end() ? &relation : same->second, sign++, true});
  }
  return demands;
}

// What a symmetry must keep, on the pairs of chosen generators.
class Colouring {
 public:
  Colouring(const Generators& generators, const Vector<Index>& chosen, const Region& region,
            const Gradings& gradings, Budget& budget)
      : positions_(generators.size(), noIndex) {
    GradingSpan span(chosen);
    for (const Vector<std::int64_t>& grading : gradings) span.add(grading);
    for (Index i = 0; i < chosen.size(); ++i) {
      budget.poll();
      positions_[chosen[i]] = i;
      Vector<std::uint64_t>& row = colours.emplace_back();
      std::uint64_t& point = points.emplace_back();
      for (Index j = 0; j < chosen.size(); ++j) {
        row.push_back(scramble(span.projection(i, j)));
        point = scramble(point + row.back());
      }
      const Generator& x = generators[chosen[i]];
      row[i] += scramble(static_cast<std::uint64_t>(4 * x.degree + static_cast<int>(x.kind)) << 32);
      row[i] += scramble(~static_cast<std::uint64_t>(region.heightOf(x)));
    }
  }

  // A term of the differential of a generator, or without one a relation that has no other term.
  void addTerm(Index generator, const Monomial& monomial, std::uint64_t colour) {
    colour = scramble(colour + monomial.length());
    for (const auto [i, a] : monomial) {
      if (generator != noIndex) add(generator, i, scramble(~colour + a));
      for (const auto [j, b] : monomial) add(i, j, scramble(scramble(colour + a) + b));
    }
  }

  Colours colours;
  Vector<std::uint64_t> points;  // equal for generators of one multidegree

 private:
  void add(Index i, Index j, std::uint64_t colour) {
    if (positions_[i] != noIndex && positions_[j] != noIndex)
      colours[positions_[i]][positions_[j]] += colour;
  }

  Vector<Index> positions_;
};

}  // namespace

template <class Ring>
bool isSymmetry(const Algebra<Ring>& algebra, const Permutation& permutation, Degree top,
                Budget& budget) {
  for (Index i = 0; i < algebra.size(); ++i) {
    const Generator& x = algebra.generators[i];
    const Generator& y = algebra.generators[permutation[i]];
    if (x.degree != y.degree || x.kind != y.kind) return false;
  }
  Vector<Demand<Ring>> demands = demandsOf(algebra, permutation, top, budget);
  SignEquations equations(algebra.size() + algebra.relations.size());
  for (Demand<Ring>& demand : demands) demand.addTo(equations, algebra.ring);
  const std::optional<Flags> signs = equations.solve(budget);
  return signs && std::ranges::all_of(demands, [&](Demand<Ring>& demand) {
           return demand.isMet(*signs, algebra, budget);
         });
}

template <class Ring>
Vector<Permutation> symmetriesOf(const Algebra<Ring>& algebra, const Vector<Index>& chosen,
                                 const Region& region, const Gradings& gradings, double steps,
                                 Budget& budget) {
  const Degree top = region.top;
  constexpr double stepsPerPair = 20;
  constexpr double stepsPerTerm = 200;
  double terms = algebra.size();
  for (const auto* list : {&algebra.differentials, &algebra.relations}) {
    for (const Polynomial<Ring>& polynomial : *list)
      terms += static_cast<double>(polynomial.size());
  }
  const auto size = static_cast<double>(chosen.size());
  if (gradings.empty() || stepsPerPair * size * size + stepsPerTerm * terms > steps) return {};

  Colouring colouring(algebra.generators, chosen, region, gradings, budget);
  for (const Index i : chosen) {
    if (!hasDifferentialThrough(algebra, i, top)) continue;
    budget.poll();
    for (const auto& [key, x] : algebra.differentials[i])
      colouring.addTerm(i, key, numerator(algebra.ring.reduce(x * x)).residue((1U << 31) - 1));
  }
  for (const Polynomial<Ring>& relation : algebra.relations) {
    if (relation.size() == 1 && algebra.degree(relation[0].key) <= top)
      colouring.addTerm(noIndex, relation[0].key, 0);
  }

  const auto onAll = [&](const Permutation& ofChosen) {
    Permutation permutation = allGenerators(algebra.size());
    for (Index i = 0; i < chosen.size(); ++i) permutation[chosen[i]] = chosen[ofChosen[i]];
    return permutation;
  };
  const auto isWanted = [&](const Permutation& candidate) {
    return isSymmetry(algebra, onAll(candidate), top, budget);
  };
  Vector<Permutation> found = automorphisms(
      {colouring.colours, colouring.points, stepsPerTerm * terms, steps}, isWanted, budget);
  for (Permutation& permutation : found) permutation = onAll(permutation);
  return found;
}

#define CDGA_INSTANTIATE(Ring)                                                          \
  template bool isSymmetry(const Algebra<Ring>&, const Permutation&, Degree, Budget&);  \
  template Vector<Permutation> symmetriesOf(const Algebra<Ring>&, const Vector<Index>&, \
                                            const Region&, const Gradings&, double, Budget&);
CDGA_FOR_EACH_RING(CDGA_INSTANTIATE)

}  // namespace cdga
