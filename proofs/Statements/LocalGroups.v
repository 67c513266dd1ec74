(** The lemma local-groups of docs/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Distance Erasures.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Section Groups.
(** Column j of the checks H lies in [group j]. A group g has the rows [local g]. *)
Variables (F : fieldType) (r N : nat) (H : 'M[F]_(r, N)).
Variables (B : finType) (group : 'I_N -> B) (local : B -> {set 'I_r}) (global : {set 'I_r}).
Implicit Types (S T head : {set 'I_N}) (x : 'rV[F]_N).

Definition part_in (g : B) S : {set 'I_N} := [set j in S | group j == g].
Definition row_times (i : 'I_r) x : F := \sum_j H i j * x 0 j.

Definition has_local_groups : Prop :=
  [/\ (* Local rows are zero outside their group, and any other non-zero row is global. *)
      forall g i j, i \in local g -> H i j != 0 -> group j = g,
      forall i j, H i j != 0 -> i \in global \/ i \in local (group j),
      (* A group has no more rows than columns, and they are invertible on any so many. *)
      forall g, (#|local g| <= #|part_in g setT|)%N
    & forall g S x, #|part_in g S| = #|local g| -> places x \subset part_in g S ->
      (forall i, i \in local g -> row_times i x = 0) -> x = 0].

(** A difference of natural numbers is 0 where it would be negative. *)
Definition excess S : nat := (\sum_g (#|part_in g S| - #|local g|))%N.

Definition is_full T : Prop :=
  (forall g, #|local g| <= #|part_in g T|)%N /\ excess T = minn #|global| (excess setT).

(** Each column j of T outside the head has a word c_j that passes the local checks, and outside
    the head is 1 at j and 0 elsewhere. The global rows take the c_j to independent vectors. *)
Definition tells_apart T head (c : 'I_N -> 'rV[F]_N) : Prop :=
  [/\ forall g, #|part_in g head| = #|local g|,
      forall j g i, j \in T :\: head -> i \in local g -> row_times i (c j) = 0,
      forall j l, j \in T :\: head -> l \notin head -> c j 0 l = (j == l)%:R
    & forall a : 'I_N -> F,
      (forall i, i \in global -> \sum_(j in T :\: head) a j * row_times i (c j) = 0) ->
      forall j, j \in T :\: head -> a j = 0].
End Groups.

(** Each allowed pattern lies in a full one. If the test holds of all of these, the code recovers
    every allowed pattern. *)
Definition local_groups_statement : Prop :=
  forall (F : fieldType) r N (H : 'M[F]_(r, N)) (B : finType) (group : 'I_N -> B) local global,
  has_local_groups H group local global ->
  (forall S, allowed_by_checks H S ->
     exists2 T : {set 'I_N}, S \subset T & is_full group local global T) /\
  ((forall T, is_full group local global T ->
      exists head c, tells_apart H group local global T head c) ->
   forall S, allowed_by_checks H S -> independent H S).
