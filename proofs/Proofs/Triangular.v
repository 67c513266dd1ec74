(** triangular-minors. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Matrices Superregular Triangular.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma increasing_leq s n (f : 'I_s -> 'I_n) (a b : 'I_s) :
  increasing f -> (a <= b)%N -> (f a <= f b)%N.
Proof. by move=> up; rewrite leq_eqVlt => /orP[/eqP/val_inj->|/up/ltnW]. Qed.

(** Otherwise pi would take the first t + 1 rows to the first t columns. *)
Lemma diagonal_in_triangle s r c (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c) (pi : 'S_s) :
  increasing rows -> increasing cols ->
  (forall t, cols (pi t) <= rows t)%N -> forall t, (cols t <= rows t)%N.
Proof.
move=> down across matched t; rewrite leqNgt; apply/negP=> outside.
pose first := [set u : 'I_s | (u <= t)%N].
suff /proper_card : pi @: first \proper first by rewrite card_imset ?ltnn //; apply: perm_inj.
have early u : u \in pi @: first -> (u < t)%N.
  case/imsetP=> v; rewrite inE => vt ->; rewrite ltnNge; apply: contraL outside => late.
  rewrite -leqNgt (leq_trans (increasing_leq across late)) //.
  exact: leq_trans (matched v) (increasing_leq down vt).
apply/properP; split; first by apply/subsetP=> u /early/ltnW; rewrite inE.
by exists t; [rewrite inE | apply/negP=> /early; rewrite ltnn].
Qed.

Theorem triangular_minors : triangular_minors_statement.
Proof.
move=> F r c A full.
have diagonal s (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c) :
    (forall t, cols t <= rows t)%N -> nontrivial (mxsub rows cols A).
  by move=> inside; exists 1%g; apply/forallP=> t; rewrite mxE perm1 full.
split=> [s rows cols down across|].
  split=> [[pi /forallP matched]|/diagonal //].
  by apply: (@diagonal_in_triangle _ _ _ _ _ pi) => // t; have := matched t; rewrite mxE full.
split=> [regular s rows cols down across /diagonal|regular s rows cols].
  by apply: regular; apply: increasing_inj.
move=> /sort_lines[p down] /sort_lines[q across] [pi /forallP matched].
have inside : forall t, ((cols \o q) t <= (rows \o p) t)%N.
  apply: (@diagonal_in_triangle _ _ _ _ _ (p * pi * q^-1)%g) => // t.
  by have := matched (p t); rewrite mxE full /= !permM permKV.
have := regular _ _ _ down across inside.
have -> : mxsub (rows \o p) (cols \o q) A = row_perm p (col_perm q (mxsub rows cols A)).
  by apply/matrixP=> i j; rewrite !mxE.
by rewrite row_permE col_permE !det_mulmx; apply: contraNneq => ->; rewrite mul0r mulr0.
Qed.
