(** The lemmas of the section "Sparse binary codes" of docs/lemmas.md, and the claims that
    Checkers/ proves of a given code. A word is a row vector over GF(2). *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** * Claims *)

(** List i names the columns, counted from 0, in which row i has a one. *)
Definition binary_matrix n (rows : seq (seq N)) : 'M['F_2]_(size rows, n) :=
  \matrix_(i, j) (N.of_nat j \in nth [::] rows i)%:R.

Section Claims.
Variables (n r s : nat) (H : 'M['F_2]_(r, n)) (G : 'M['F_2]_(s, n)).

Definition syndrome (w : 'rV_n) : 'rV_r := w *m H^T.

(** The classical code whose checks are the rows of H. *)
Definition distance_at_least d : Prop :=
  forall w, in_null_space H w -> w != 0 -> (d <= #|places w|)%N.
Definition distance_exactly d : Prop :=
  distance_at_least d /\ exists w, [/\ in_null_space H w, w != 0 & #|places w| = d].

(** One side of a CSS code. A bad word passes the checks H, and is no sum of rows of G. *)
Definition bad w : Prop := in_null_space H w /\ ~~ (w <= G)%MS.
Definition lightest w : Prop := bad w /\ forall u, bad u -> (#|places w| <= #|places u|)%N.
Definition side_at_least d : Prop := forall w, bad w -> (d <= #|places w|)%N.
Definition side_reaches d : Prop := exists2 w, bad w & #|places w| = d.
Definition side_exactly d : Prop := side_at_least d /\ side_reaches d.
End Claims.

(** The CSS code with the checks X and Z. Its side x has H = Z and G = X. *)
Section Css.
Variables (n r s : nat) (X : 'M['F_2]_(r, n)) (Z : 'M['F_2]_(s, n)).

Definition css_dimension k : Prop := X *m Z^T = 0 /\ (\rank X + \rank Z + k = n)%N.
Definition css_at_least d : Prop := side_at_least Z X d /\ side_at_least X Z d.
Definition css_exactly d : Prop := css_at_least d /\ (side_reaches Z X d \/ side_reaches X Z d).
End Css.

(** * clusters. [row j H^T] is column j of H. *)

Definition clusters_statement : Prop :=
  forall n r s (H : 'M['F_2]_(r, n)) (G : 'M_(s, n)) w u,
  lightest H G w -> u != 0 -> places u \proper places w ->
  let failed := places (syndrome H u) in let rest := places w :\: places u in
  [/\ failed != set0,
      forall i, i \in failed -> exists2 j, j \in rest & H i j != 0
    & forall c, (forall j, #|places (row j H^T)| <= c)%N -> (#|failed| <= #|rest| * c)%N].

(** * column-symmetry. Column j of [col_perm p A] is column [p j] of A. *)

Definition column_symmetry_statement : Prop :=
  forall n r s (H : 'M['F_2]_(r, n)) (G : 'M_(s, n)) (p : 'S_n),
  (col_perm p H <= H)%MS -> (col_perm p G <= G)%MS ->
  (forall w, lightest H G w -> lightest H G (col_perm p w)) /\
  forall j, (forall w, lightest H G w -> j \notin places w) ->
            (forall w, lightest H G w -> p j \notin places w).

(** * side-swap *)

Definition side_swap_statement : Prop :=
  forall n r s (H : 'M['F_2]_(r, n)) (G : 'M_(s, n)) (p : 'S_n) d,
  (col_perm p H <= G)%MS -> (col_perm p G <= H)%MS -> side_at_least H G d -> side_at_least G H d.

(** * even-weights *)

Definition even_weights_statement : Prop :=
  forall n r (H : 'M['F_2]_(r, n)) w,
  ((const_mx 1 : 'rV_n) <= H)%MS -> in_null_space H w -> ~~ odd #|places w|.

(** * collisions. A set of columns is the word that has its ones there. *)

Definition distance_by_collisions : Prop :=
  forall n r (H : 'M['F_2]_(r, n)) a b,
  distance_at_least H (a + b + 1) <->
  forall u v, (#|places u| <= a)%N -> (#|places v| <= b)%N -> syndrome H u = syndrome H v -> u = v.

Definition anchored_collisions : Prop :=
  forall n r (H : 'M['F_2]_(r, n)) a b j,
  (forall u v, (#|places u| <= a)%N -> (#|places v| <= b)%N ->
     j \notin places u -> j \notin places v -> row j H^T + syndrome H u != syndrome H v) ->
  forall w, in_null_space H w -> j \in places w -> (a + b + 1 < #|places w|)%N.

Definition collisions_statement : Prop := distance_by_collisions /\ anchored_collisions.

(** * shifted-words. [col' j H] is H without column j; [ord0] is the first, [ord_max] the last. *)

Definition shifted_words_statement : Prop :=
  forall n r (H : 'M['F_2]_(r, n.+1)), (col' ord_max H <= col' ord0 H)%MS ->
  forall w, in_null_space H w -> w != 0 ->
  exists u, [/\ in_null_space H u, #|places u| = #|places w| & ord0 \in places u].
