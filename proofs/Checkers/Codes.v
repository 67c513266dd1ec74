(** Checks of the distance of a given binary code, each with the claim that it proves.
    A matrix is a list of supports, a word is its support, and a permutation lists its images. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Binary.
From Certify.Proofs Require Import Binary.
From Certify.Checkers Require Import Bits.
From Certify.Checkers Require Export Clusters.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition check_word n H G (word : seq N) d : bool :=
  let w := bits_of n word in
  [&& well_formed n (word :: H ++ G), passes n H w, ~~ in_span n G w & count id w == d].

Definition check_side_exactly n H G symmetries word d : bool :=
  if check_word n H G word d then check_side n H G symmetries d else false.

Definition check_distance n H symmetries d : bool := check_side n H [::] symmetries d.

Definition check_distance_exactly n H symmetries word d : bool :=
  check_side_exactly n H [::] symmetries word d.

Definition check_dimension n X Z k : bool :=
  [&& well_formed n (X ++ Z), all (passes n X) (map (bits_of n) Z)
    & (eliminate n X).1 + (eliminate n Z).1 + k == n].

Definition check_swap n X Z (swap : seq N) : bool :=
  if well_formed n [:: swap] then
    let q := map N.to_nat swap in
    [&& is_permutation n q, moves_into (in_span n X) Z q & moves_into (in_span n Z) X q]
  else false.

Definition check_css n X Z symmetries (swap : option (seq N)) d : bool :=
  if check_side n Z X symmetries d then
    if swap is Some q then check_swap n X Z q else check_side n X Z symmetries d
  else false.

(** The word may be an operator of either side. *)
Definition check_css_exactly n X Z symmetries swap word d : bool :=
  if check_word n Z X word d || check_word n X Z word d then check_css n X Z symmetries swap d
  else false.

Section Theorems.
Variable n : nat.
Local Notation M := (binary_matrix n).

Theorem word_checked H G word d : check_word n H G word d = true -> side_reaches (M H) (M G) d.
Proof.
case/and4P=> _ /passesP null; rewrite in_spanE => out /eqP<-.
by exists (vector n (bits_of n word)); rewrite // -weight_vector size_bits_of.
Qed.

Theorem side_exactly_checked H G symmetries word d :
  check_side_exactly n H G symmetries word d = true -> side_exactly (M H) (M G) d.
Proof. by rewrite /check_side_exactly; case: ifP => // /word_checked ? /side_checked. Qed.

Theorem distance_checked H symmetries d :
  check_distance n H symmetries d = true -> distance_at_least (M H) d.
Proof. by move/side_checked=> bound w null nonzero; apply: bound; rewrite /bad in_no_rows. Qed.

Theorem distance_exactly_checked H symmetries word d :
  check_distance_exactly n H symmetries word d = true -> distance_exactly (M H) d.
Proof.
rewrite /check_distance_exactly /check_side_exactly; case: ifP => // /word_checked[w [null]].
by rewrite in_no_rows => nonzero weight /distance_checked; split=> //; exists w.
Qed.

Theorem dimension_checked X Z k : check_dimension n X Z k = true -> css_dimension (M X) (M Z) k.
Proof.
case/and3P=> _; rewrite all_map => /(all_nthP [::]) commute /eqP ranks.
split; last by rewrite !(eliminateP _ _).1.
apply/trmx_inj/row_matrixP => i; rewrite trmx_mul trmxK trmx0 row0 row_mul row_matrix.
exact/nullP/passesP/commute.
Qed.

Theorem css_checked X Z symmetries swap d :
  check_css n X Z symmetries swap d = true -> css_at_least (M X) (M Z) d.
Proof.
rewrite /check_css; case: ifP => // /side_checked bound; case: swap => [q|/side_checked//].
rewrite /check_swap; case: ifP => // _ /and3P[/is_permutationP[p _ moves] /moves ZX /moves XZ].
by split=> //; apply: side_swap ZX XZ bound.
Qed.

Theorem css_exactly_checked X Z symmetries swap word d :
  check_css_exactly n X Z symmetries swap word d = true -> css_exactly (M X) (M Z) d.
Proof.
by rewrite /check_css_exactly; case: orP => // -[] /word_checked ? /css_checked; split; auto.
Qed.
End Theorems.
