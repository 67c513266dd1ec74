(** The lemmas orbit-count and coefficient-bound of docs/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(** * orbit-count *)

Section Orbits.
Variable F : finFieldType.

(** The pair g = (a, c), with a <> 0, stands for x -> a x + c. *)
Definition affine_maps : {set F * F} := [set g | g.1 != 0].
Definition moved (g : F * F) (A : {set F}) : {set F} := [set g.1 * x + g.2 | x in A].
Definition affine_orbit (A : {set F}) := [set moved g A | g in affine_maps].
Definition fixing_maps (A : {set F}) := [set g in affine_maps | moved g A == A].

Definition orbit_has_size : Prop :=
  forall A, (#|affine_orbit A| * #|fixing_maps A| = #|F| * #|F|.-1)%N.

(** An image that holds 0 and 1 comes from x -> (x - u) / (v - u), for two members u and v. *)
Definition maps_come_from_pairs : Prop :=
  forall g A, 0 \in moved g A -> 1 \in moved g A ->
  exists u v, [/\ u \in A, v \in A, u != v & g = ((v - u)^-1, - u / (v - u))].

(** Take k-sets from distinct orbits. If the sizes add up, no k-set is missed. *)
Definition orbits_cover : Prop :=
  forall k (R : {set {set F}}), (forall A, A \in R -> #|A| = k) ->
  (forall A B, A \in R -> B \in R -> B \in affine_orbit A -> A = B) ->
  (\sum_(A in R) #|affine_orbit A| = 'C(#|F|, k))%N ->
  forall B : {set F}, #|B| = k -> exists2 A, A \in R & B \in affine_orbit A.
End Orbits.

Definition orbit_count_statement : Prop :=
  forall F : finFieldType, [/\ orbit_has_size F, maps_come_from_pairs F & orbits_cover F].

(** * coefficient-bound *)

Definition power_det (R : comRingType) r (e : 'I_r -> 'I_r -> nat) (x : R) : R :=
  \det (\matrix_(i, j) x ^+ e i j).

(** The c_k are the coefficients of the determinant modulo x^p - 1, in every ring. None exceeds
    r! in size, and so the c_k + r! are the digits of one integer in the base b. *)
Definition coefficient_bound_statement : Prop :=
  forall p r (e : 'I_r -> 'I_r -> nat), (0 < p)%N -> exists c : 'I_p -> int,
  [/\ forall (R : comRingType) (x : R), exists g,
        power_det e x = g * (x ^+ p - 1) + \sum_k (c k)%:~R * x ^+ k,
      forall k, `|c k| <= r`!%:R
    & forall b : int, r`!%:R + r`!%:R + 1 < b ->
        ((power_det e b + \sum_(k < p) r`!%:R * b ^+ k) %% (b ^+ p - 1))%Z
        = \sum_k (c k + r`!%:R) * b ^+ k].
