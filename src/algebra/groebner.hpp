// A strong Groebner basis of a graded-commutative ideal, by F4, extended as far as it is asked for.
//
// Coefficients are integers over every ring: over Q a row stands for its multiples, and divided
// powers have been scaled to ordinary ones. Over other rings the algebra is a free module over its
// polynomial and exterior part, with the monomials in divided powers as its components. The basis
// is then that of a submodule, spanned by those monomials times the relations. They are infinitely
// many, and come in as a question reaches them.
//
// An exception leaves the object fit only to be destroyed.
#pragma once

#include "algebra/divisor_tree.hpp"
#include "algebra/grades.hpp"
#include "algebra/monomial_table.hpp"

namespace cdga {

// The monomials in some generators, through a degree and through a sum of heights.
struct MonomialRange {
  Vector<Index> generators;      // ascending
  Vector<std::int64_t> heights;  // one for each of those, none negative
  Degree top = 0;
  std::int64_t ceiling = 0;
  Vector<Exponent> highestPowers{};  // one for each generator, or empty if any will do
};

// Gets a standard monomial, and whether a multiple of it leads a relation. Returns false to stop.
using StandardVisitor = FunctionRef<bool(const Monomial&, bool isTorsion)>;

class GroebnerBasis {
 public:
  // The generators must outlive this. The relations are homogeneous in degree, and not zero.
  GroebnerBasis(const Generators& generators, Integer modulus, bool isRational,
                Vector<IntegerPolynomial> relations, Budget& budget);

  // The least positive c for which c times the monomial leads an element of the ideal, or zero.
  Integer leadingCoefficient(const Monomial& monomial, Budget& budget);

  // Replaces the terms by their normal form times the number that is returned, which is 1 except
  // over Q. They come in any order. Remainders are those of their products with `outer`, whose
  // generators are in no relation.
  Integer reduce(IntegerPolynomial& terms, const Monomial& outer, Budget& budget);

  bool forEachStandard(const MonomialRange& range, StandardVisitor visit, Budget& budget);
  std::optional<Exponent> leastEliminatedPower(Index generator, Budget& budget);

  // Without components: the leading monomials through that degree, and whether they are all.
  std::pair<Vector<Monomial>, bool> leadingMonomials(Degree top, Budget& budget);

 private:
  // A row holds numbers of monomials, the largest first. Its first coefficient is positive.
  struct Element {
    SparseVector row;
    Vector<Power> powers;  // of the leading monomial, without its component
    Integer coefficient;   // the leading one, or 1 over a field
    bool isRedundant = false;
  };

  struct Component {
    DivisorTree leads;
    Vector<Index> elements;
    std::optional<Grade> reached;  // within which all that is linked to it has come in
  };

  // The rows of one matrix.
  struct Batch {
    Vector<SparseVector> relations;
    Set<std::pair<Index, Index>> halves;      // of S-pairs: a leading monomial and an element
    Vector<std::pair<Index, Index>> squares;  // an odd generator, and an element that leads with it
  };
  // Where grades hold infinitely many monomials, the shortest go first.
  using Queue = Map<std::pair<Grade, std::uint64_t>, Batch>;

  class MatrixBuilder;
  class PairFinder;

  // groebner.cpp
  Grade gradeOf(const Monomial& monomial) const;
  bool isComponent(Index i) const { return hasComponents_ && generators_[i].isDivided(); }
  std::pair<Monomial, Monomial> splitComponent(const Monomial& monomial) const;
  Batch& batchAt(Grade grade, std::uint64_t length);
  void enqueue(const IntegerPolynomial& relation, const Monomial& factor);
  void reach(const Monomial& component, const Grade& bound, Budget& budget);
  bool advance(const Grade& bound, Budget& budget);
  void prepare(const Monomial& monomial, Budget& budget);
  const Element* bestDivisor(Component& component, std::span<const Power> powers);
  const Element* bestDivisor(const Monomial& monomial);
  Integer leadOf(const SparseVector& row) const { return isField_ ? 1 : row.front().coefficient; }
  SparseVector multiple(Index factor, const SparseVector& row);
  const SparseVector* ruleOf(Index monomial) const;
  SparseVector& placeOfRule(Index monomial);

  // f4.cpp
  void eliminate(Batch batch, Budget& budget);

  // pairs.cpp
  void adjoin(SparseVector row, Budget& budget);

  // normal_forms.cpp
  bool isFinal(Index monomial) const {
    return monomial < isFinal_.size() && isFinal_[monomial] != 0;
  }
  Monomial stepDown(const Monomial& monomial, const Element& divisor) const;
  void finishRule(Index start, Budget& budget);
  Integer substitute(SparseVector& terms, const Monomial& outer, Budget& budget);

  const Generators& generators_;
  Integer modulus_;
  bool isRational_;
  bool isField_;
  Vector<IntegerPolynomial> relations_;
  Vector<std::int64_t> masses_;
  bool hasComponents_ = false;
  bool hasInfiniteGrades_ = false;

  MonomialTable table_;
  Queue queue_;
  Set<std::pair<std::size_t, Monomial>> enqueued_;  // relations times components
  Vector<Element> elements_;
  Map<Monomial, Component> components_;
  Map<Index, Vector<Index>> leadingWith_;  // the elements, by each generator of their leads
  Vector<Index> nonUnits_;
  bool areUnitMonomials_ = true;

  // For a monomial, the best row met so far that leads with it. Once it is final, that is the row
  // of the ideal's reduced echelon form, or empty, and all of its monomials are final.
  Vector<SparseVector> rules_;
  Flags isFinal_;
  Vector<Integer> sums_;    // zero between uses
  Vector<Index> position_;  // noIndex between uses
};

}  // namespace cdga
