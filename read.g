CDGA_BorrowNames();

ReadPackage("cdga", "gap/resources.gi");
ReadPackage("cdga", "gap/options.gi");
ReadPackage("cdga", "gap/lingering.gi");
ReadPackage("cdga", "gap/generator_names.gi");
ReadPackage("cdga", "gap/algebras.gi");
ReadPackage("cdga", "gap/validity.gi");
ReadPackage("cdga", "gap/tensor.gi");
ReadPackage("cdga", "gap/weights.gi");
ReadPackage("cdga", "gap/presentations.gi");
ReadPackage("cdga", "gap/encodings.gi");
ReadPackage("cdga", "gap/elements.gi");
ReadPackage("cdga", "gap/divided_powers.gi");
ReadPackage("cdga", "gap/input.gi");
ReadPackage("cdga", "gap/models.gi");
ReadPackage("cdga", "gap/bar.gi");
ReadPackage("cdga", "gap/questions.gi");
ReadPackage("cdga", "gap/homology.gi");
ReadPackage("cdga", "gap/cycles.gi");
ReadPackage("cdga", "gap/dimension.gi");
ReadPackage("cdga", "gap/coefficients.gi");
ReadPackage("cdga", "gap/iterated.gi");
ReadPackage("cdga", "gap/spaces.gi");
ReadPackage("cdga", "gap/free.gi");
ReadPackage("cdga", "gap/rings.gi");
ReadPackage("cdga", "gap/face_rings.gi");
ReadPackage("cdga", "gap/output.gi");
ReadPackage("cdga", "gap/maps.gi");
ReadPackage("cdga", "gap/lie.gi");
ReadPackage("cdga", "gap/parameters.gi");
ReadPackage("cdga", "gap/two_sided.gi");
ReadPackage("cdga", "gap/hochschild.gi");
ReadPackage("cdga", "gap/cochains.gi");
ReadPackage("cdga", "gap/products.gi");
ReadPackage("cdga", "gap/latex.gi");
ReadPackage("cdga", "gap/chart.gi");
ReadPackage("cdga", "gap/storage.gi");
ReadPackage("cdga", "gap/ext.gi");
ReadPackage("cdga", "gap/ext_elements.gi");
ReadPackage("cdga", "gap/ext_output.gi");
ReadPackage("cdga", "gap/higher.gi");
ReadPackage("cdga", "gap/modules.gi");
ReadPackage("cdga", "gap/module_input.gi");
ReadPackage("cdga", "gap/standard_modules.gi");
ReadPackage("cdga", "gap/module_elements.gi");
ReadPackage("cdga", "gap/module_output.gi");
ReadPackage("cdga", "gap/lie_modules.gi");
ReadPackage("cdga", "gap/derived.gi");
ReadPackage("cdga", "gap/workers.gi");
ReadPackage("cdga", "gap/tasks.gi");
ReadPackage("cdga", "gap/job_files.gi");
ReadPackage("cdga", "gap/job_orders.gi");
ReadPackage("cdga", "gap/jobs.gi");

# When IO is loaded later, it reads the files in this list.
if not IsBound(IO_PkgThingsToRead) and not IsPackageMarkedForLoading("IO", "") then
  IO_PkgThingsToRead := [];
fi;
Perform(["gap/pickles.gi", "gap/ext_pickles.gi"], function(file)
  if IsPackageMarkedForLoading("IO", "") then
    ReadPackage("cdga", file);
  else
    Add(ValueGlobal("IO_PkgThingsToRead"), ["cdga", file]);
  fi;
end);

CDGA_ReturnNames();
