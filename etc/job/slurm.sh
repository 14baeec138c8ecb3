#!/bin/sh
# sbatch slurm.sh: runs the tasks of this CDGA job. Submit it again for those that are missing.
# Options of sbatch, such as --time, --cpus-per-task or --mem, go before the script's name.
#SBATCH --job-name=cdga
#SBATCH --array=
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=
job=
tasks=
elements=
directory=

# Slurm runs a copy of this script, and the job may have moved since it was prepared.
submitted=$(scontrol show job "${SLURM_JOB_ID:?submit this script with sbatch}" 2>/dev/null |
  sed -n '/^ *Command=/{s///p;q;}')
for place in "${submitted%/*}" "${SLURM_SUBMIT_DIR:-.}" "$directory"; do
  if grep -qs "$job" -- "$place/job"; then break; fi
done

status=0
n=${SLURM_ARRAY_TASK_ID:?}
while [ "$n" -le "$tasks" ]; do
  "$place/task" "$n" || status=$?
  n=$((n + elements))
done
exit $status
