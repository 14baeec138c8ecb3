SetPackageInfo(rec(
  PackageName := "CDGA",
  Subtitle := "Small models and homology of commutative differential graded algebras",
  Version := "1.2.0",
  Date := "20/12/2026",
  License := "GPL-2.0-or-later",
  Status := "dev",

  Persons := [rec(
    LastName := "The CDGA contributors",
    FirstNames := "",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "cdga@example.invalid")],

  PackageWWWHome := "https://example.invalid/cdga/",
  README_URL := Concatenation(~.PackageWWWHome, "README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "cdga-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := "Computes a small model of the bar construction of a commutative \
differential graded algebra, and its homology: Tor, loop-space cohomology and the \
homology of Eilenberg-MacLane spaces. Also computes cohomology rings, Sullivan models, \
Massey products, Hochschild homology and Betti tables, over the integers too.",
  Keywords := ["bar construction", "homological perturbation", "Tor", "Eilenberg-MacLane space",
               "Sullivan model", "Hochschild homology", "Lie algebra cohomology", "Betti table"],

  PackageDoc := rec(
    BookName := "CDGA",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [["IO", ">= 4.7"]],
    ExternalConditions := ["a C++20 compiler", "GMP"]),

  AvailabilityTest := function()
    local path;
    if IsKernelExtensionAvailable("cdga") then
      return true;
    fi;
    path := GAPInfo.PackagesInfo.cdga[1].InstallationPath;
    LogPackageLoadingMessage(PACKAGE_ERROR, ["CDGA is not built. To build it, run",
      Concatenation("  cd ", path, " && ./configure && make")], "CDGA");
    return false;
  end,

  TestFile := "tst/testall.g"));
