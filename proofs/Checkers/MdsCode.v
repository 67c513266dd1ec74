(** That any k columns are independent, by a systematic form; and that some are not. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors Concrete.
From Certify.Proofs Require Import Systematic.
From Certify.Checkers Require Import Arithmetic Tables Mds.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Code.
Variables (A : arithmetic) (name : field_name).
Implicit Types f g : nat -> nat -> A.

Definition side_by_side c f g i j : A := if (j < c)%N then f i j else g i (j - c)%N.
Definition diagonal (a : A) (i j : nat) : A := if i == j then a else nought A.

(** transform · G = (I | parity), and no minor of parity is zero. *)
Definition check_code k m (transform parity : table) method f : bool :=
  let t := map (map (load A)) transform in
  let p := entries A parity in
  below (k + m) (fun j => let column := mkseq (f^~ j) k in
    below k (fun i => same (inner (nth [::] t i) column) (side_by_side k (diagonal (unity A)) p i j)))
  && check_mds k m method p.

Definition check_dependent k n cols vector f : bool :=
  picks k n cols && check_null k vector (fun i j => f i (nth 0%N cols j)).

Definition on_transpose (check : (nat -> nat -> A) -> bool) f : bool := check (fun i j => f j i).

(** On (P | -I). *)
Definition on_checks c (check : (nat -> nat -> A) -> bool) f : bool :=
  check (side_by_side c f (diagonal (cross (nought A) (unity A) (unity A) (unity A)))).

Section Model.
Variables (F : fieldType) (read : N -> F) (value : A -> F).
Hypothesis model : models name read value.

Lemma side_by_side_shows r c d f g (M : 'M_(r, c)) (M' : 'M_(r, d)) :
  shows value f M -> shows value g M' -> shows value (side_by_side c f g) (row_mx M M').
Proof. by move=> left right i j; rewrite mxE /side_by_side; case: splitP => l ->; rewrite ?addKn. Qed.

Lemma diagonal_shows n a : shows value (diagonal a) ((value a)%:M : 'M_n).
Proof. by move=> i j; rewrite mxE /diagonal val_eqE; case: (i == j); rewrite ?(value_nought model). Qed.
End Model.

Theorem code_sound k m transform parity method :
  @decides A name k (k + m) (check_code k m transform parity method) (fun F G => any_columns_independent G).
Proof.
move=> F read value model f G shown /andP[/belowP form].
have listed := @entries_show _ _ _ _ _ model k m parity; move: (table_matrix _ _ _ _) listed => P listed.
move/(mds_sound model listed) => mds; apply: (@independent_submx _ _ _ (row_mx 1%:M P)); last first.
  by apply/((systematic_columns P).1 _ _) => //; apply/eqmxP.
apply/submxP; exists (\matrix_(i, l) value (nth (nought A) (nth [::] (map (map (load A)) transform) i) l)).
apply/matrixP => i j; rewrite -(value_unity model).
rewrite -(side_by_side_shows (diagonal_shows model _) listed) -(sameP model (belowP (form j) i)).
rewrite (value_inner model _ (size_mkseq _ _)) mxE.
by apply: eq_bigr => l _; rewrite mxE nth_mkseq // shown.
Qed.

Theorem not_code_sound k n cols vector :
  @decides A name k n (check_dependent k n cols vector) (fun F G => ~ any_columns_independent G).
Proof.
move=> F read value model f G shown /andP[/picksP[h h_inj hE] null] free.
by apply: (check_null_sound model _ null (free h h_inj)) => i j; rewrite mxE -hE.
Qed.

Theorem parity_sound r c method :
  @decides A name r c (check_mds r c method) (fun F P => any_columns_independent (row_mx P (- 1%:M))).
Proof. by move=> F read value model f P shown /(mds_sound model shown)/(systematic_columns P).2. Qed.

Theorem transpose_sound r c check P :
  @decides A name r c check P -> @decides A name c r (on_transpose check) (fun F M => P F M^T).
Proof. by move=> sound F read value model f M shown; apply: (sound _ _ _ model) => i j; rewrite mxE. Qed.

Theorem checks_sound r c check P : @decides A name r (c + r) check P ->
  @decides A name r c (on_checks c check) (fun F M => P F (row_mx M (- 1%:M))).
Proof.
move=> sound F read value model f M shown; apply: (sound _ _ _ model); apply: side_by_side_shows => // i j.
rewrite (diagonal_shows model) (value_cross model) (value_nought model) (value_unity model).
by rewrite !mulr1 sub0r raddfN.
Qed.
End Code.
