#pragma once

#include <algorithm>
#include <span>

#include "algebra/monomial.hpp"

namespace cdga {

// Monomials with a value each, in a tree of their powers, in which divisors are quick to find.
class DivisorTree {
 public:
  // Replaces any value that the monomial had.
  void insert(std::span<const Power> monomial, Index value) {
    Index node = 0;
    for (const Power& power : monomial) {
      Vector<Edge>& edges = nodes_[node].edges;
      auto edge = firstEdge(edges, power.generator);
      while (edge != edges.end() && edge->power.generator == power.generator &&
             edge->power.exponent < power.exponent)
        ++edge;
      if (edge != edges.end() && edge->power == power) {
        node = edge->node;
        continue;
      }
      node = static_cast<Index>(nodes_.size());
      edges.insert(edge, {power, node});
      nodes_.emplace_back();
    }
    nodes_[node].value = value;
  }

  // Visits the values of the divisors of the monomial until `visit` returns true.
  template <class Visit>
  void findDivisor(std::span<const Power> monomial, Visit visit) {
    if (nodes_[0].value != noIndex && visit(nodes_[0].value)) return;
    open_.assign(1, {0, 0});
    while (!open_.empty()) {
      const auto [node, from] = open_.back();
      open_.pop_back();
      const Vector<Edge>& edges = nodes_[node].edges;
      for (std::size_t k = from; k < monomial.size(); ++k) {
        const auto [generator, exponent] = monomial[k];
        auto edge = firstEdge(edges, generator);
        if (edge == edges.end()) break;
        for (; edge != edges.end() && edge->power.generator == generator &&
               edge->power.exponent <= exponent;
             ++edge) {
          const Node& child = nodes_[edge->node];
          if (child.value != noIndex && visit(child.value)) return;
          if (!child.edges.empty()) open_.emplace_back(edge->node, k + 1);
        }
      }
    }
  }

 private:
  struct Edge {
    Power power;
    Index node;
  };
  struct Node {
    Vector<Edge> edges;  // by generator, and then by exponent
    Index value = noIndex;
  };

  static Vector<Edge>::const_iterator firstEdge(const Vector<Edge>& edges, Index generator) {
    return std::ranges::partition_point(
        edges, [&](const Edge& edge) { return edge.power.generator < generator; });
  }

  Vector<Node> nodes_ = Vector<Node>(1);
  Vector<std::pair<Index, std::size_t>> open_;  // nodes, with the powers that are left for them
};

}  // namespace cdga
