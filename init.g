if not LoadKernelExtension("cdga") then
  Error("CDGA: cannot load the kernel extension; rebuild it with ./configure && make");
fi;

ReadPackage("cdga", "gap/names.gd");
CDGA_BorrowNames();

ReadPackage("cdga", "gap/resources.gd");
ReadPackage("cdga", "gap/algebras.gd");
ReadPackage("cdga", "gap/validity.gd");
ReadPackage("cdga", "gap/tensor.gd");
ReadPackage("cdga", "gap/weights.gd");
ReadPackage("cdga", "gap/presentations.gd");
ReadPackage("cdga", "gap/options.gd");
ReadPackage("cdga", "gap/encodings.gd");
ReadPackage("cdga", "gap/elements.gd");
ReadPackage("cdga", "gap/input.gd");
ReadPackage("cdga", "gap/models.gd");
ReadPackage("cdga", "gap/bar.gd");
ReadPackage("cdga", "gap/questions.gd");
ReadPackage("cdga", "gap/homology.gd");
ReadPackage("cdga", "gap/cycles.gd");
ReadPackage("cdga", "gap/dimension.gd");
ReadPackage("cdga", "gap/iterated.gd");
ReadPackage("cdga", "gap/spaces.gd");
ReadPackage("cdga", "gap/free.gd");
ReadPackage("cdga", "gap/maps.gd");
ReadPackage("cdga", "gap/lie.gd");
ReadPackage("cdga", "gap/parameters.gd");
ReadPackage("cdga", "gap/two_sided.gd");
ReadPackage("cdga", "gap/hochschild.gd");
ReadPackage("cdga", "gap/rings.gd");
ReadPackage("cdga", "gap/face_rings.gd");
ReadPackage("cdga", "gap/output.gd");
ReadPackage("cdga", "gap/cochains.gd");
ReadPackage("cdga", "gap/products.gd");
ReadPackage("cdga", "gap/latex.gd");
ReadPackage("cdga", "gap/ext.gd");
ReadPackage("cdga", "gap/chart.gd");
ReadPackage("cdga", "gap/storage.gd");
ReadPackage("cdga", "gap/modules.gd");
ReadPackage("cdga", "gap/workers.gd");
ReadPackage("cdga", "gap/jobs.gd");
ReadPackage("cdga", "gap/tasks.gd");

CDGA_ReturnNames();
