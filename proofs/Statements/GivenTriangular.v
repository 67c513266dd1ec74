(** The claim of the kind `superregular` with "minors": "triangular", on the user's own numbers. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete Triangular.

Definition is_triangular_superregular name r c rows : Prop :=
  of_matrix name r c rows (fun F A => triangular_superregular A).

Definition is_not_triangular_superregular name r c rows : Prop :=
  of_matrix name r c rows (fun F A => ~ triangular_superregular A).
