<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="CDGA">
<TitlePage>
  <Title>CDGA</Title>
  <Subtitle>Small models and homology of commutative differential graded algebras</Subtitle>
  <Author>The CDGA contributors</Author>
  <Abstract>
    Given a commutative differential graded algebra, this package computes a small model of its
    bar construction, the contraction onto that model, and its homology. That gives Tor, the
    cohomology of loop spaces and, by iteration, the homology of Eilenberg-MacLane spaces. The package
    also computes cohomology rings, Sullivan models, Massey products, Hochschild homology, Betti
    tables, the cohomology of Lie algebras, Tor and Ext of modules, and Ext algebras.
    All results are exact, and most are available over the integers.
    <P/>
    The package implements <E>Computing <Q>small</Q> 1-homological models for commutative differential
    graded algebras</E> by the CHATA group: V. Álvarez, J. A. Armario, M. D. Frau,
    R. González-Díaz, M. J. Jiménez, P. Real and B. Silva, in the Proceedings of CASC 2000,
    Springer, pages 87–100. This manual calls it <E>the paper</E>.
    <P/>
    This manual assumes that you know the mathematics, but not the package. Start with the tutorial in
    its first chapter. All other chapters are for reference, and each begins with the problems that it
    solves.
  </Abstract>
  <Copyright>
    CDGA is free software under the GNU General Public License, version 2 or any later version.
  </Copyright>
</TitlePage>
<TableOfContents/>
<Body>
<#Include SYSTEM "tutorial.xml">
<#Include SYSTEM "coming_from.xml">
<#Include SYSTEM "sage.xml">
<#Include SYSTEM "algebras.xml">
<#Include SYSTEM "input.xml">
<#Include SYSTEM "elements.xml">
<#Include SYSTEM "presentations.xml">
<#Include SYSTEM "models.xml">
<#Include SYSTEM "bar.xml">
<#Include SYSTEM "homology.xml">
<#Include SYSTEM "iterated.xml">
<#Include SYSTEM "maps.xml">
<#Include SYSTEM "lie.xml">
<#Include SYSTEM "parameters.xml">
<#Include SYSTEM "two_sided.xml">
<#Include SYSTEM "rings.xml">
<#Include SYSTEM "modules.xml">
<#Include SYSTEM "cochains.xml">
<#Include SYSTEM "products.xml">
<#Include SYSTEM "ext.xml">
<#Include SYSTEM "output.xml">
<#Include SYSTEM "jobs.xml">
<#Include SYSTEM "mathematics.xml">
<#Include SYSTEM "resources.xml">
<#Include SYSTEM "benchmarks.xml">
</Body>
<TheIndex/>
</Book>
