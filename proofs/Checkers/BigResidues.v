(** A prime field, on the library Bignums. This rests on the axioms of Coq's machine integers,
    so no other file imports it. *)
From Coq Require Import ZArith.
From Bignums Require Import BigZ.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
From Certify.Checkers Require Import Arithmetic Residues.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition big_residues (p : N) : arithmetic :=
  let q := BigZ.of_Z (Z.of_N p) in
  @Arithmetic BigZ.t
    (fun a => BigZ.modulo (BigZ.of_Z (Z.of_N a)) q)
    (fun a b => BigZ.modulo (BigZ.add a b) q)
    (fun a b => BigZ.modulo (BigZ.mul a b) q)
    (fun a b x y => BigZ.modulo (BigZ.sub (BigZ.mul a x) (BigZ.mul b y)) q)
    (fun a => BigZ.eqb a BigZ.zero)
    (fun a => if BigZ.ltb BigZ.zero a then BigZ.ltb a q else false).

Theorem big_residues_serve (p : N) : prime p -> serves (big_residues p) (prime_field p).
Proof.
move=> p_prime P holds; split=> //; apply: (holds _ _ (fun a => residue _ (BigZ.to_Z a))).
have [? ? ? loads adds multiplies crosses zero unit] := residues_model p_prime.
split=> // [a|a b|a b|a b x y|a|a]; cbv [big_residues load plus times cross is_zero is_unit].
- by rewrite BigZ.spec_modulo !BigZ.spec_of_Z; apply: loads.
- by rewrite BigZ.spec_modulo BigZ.spec_add BigZ.spec_of_Z; apply: adds.
- by rewrite BigZ.spec_modulo BigZ.spec_mul BigZ.spec_of_Z; apply: multiplies.
- by rewrite BigZ.spec_modulo BigZ.spec_sub !BigZ.spec_mul BigZ.spec_of_Z; apply: crosses.
- by rewrite BigZ.spec_eqb BigZ.spec_0; apply: zero.
by rewrite !BigZ.spec_ltb BigZ.spec_0 BigZ.spec_of_Z; apply: unit.
Qed.
