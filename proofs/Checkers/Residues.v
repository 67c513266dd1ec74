(** A prime field, on Coq's binary integers. *)
From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Concrete.
From Certify.Proofs Require Import NatLia.
From Certify.Checkers Require Import Arithmetic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Delimit Scope Z_scope with ZZ.

Lemma nat_of_binE (a : N) : nat_of_bin a = N.to_nat a.
Proof. by case: a => //=; elim=> //= a ->; rewrite NatTrec.doubleE -addnn; nlia. Qed.

Definition residues (p : N) : arithmetic :=
  let q := Z.of_N p in
  @Arithmetic Z (fun a => Z.of_N a mod q)%ZZ (fun a b => (a + b) mod q)%ZZ (fun a b => (a * b) mod q)%ZZ
    (fun a b x y => (a * x - b * y) mod q)%ZZ
    (fun a => a =? 0)%ZZ (fun a => if (0 <? a)%ZZ then (a <? q)%ZZ else false).

Section Residue.
Variable R : comRingType.
Local Open Scope ring_scope.

Definition residue (z : Z) : R := (Z.to_nat z)%:R - (Z.to_nat (- z))%:R.

Lemma residue_diff z m n : z = (Z.of_nat m - Z.of_nat n)%ZZ -> residue z = m%:R - n%:R.
Proof.
move=> zE; apply/eqP; rewrite subr_eq addrAC eq_sym subr_eq -!natrD; apply/eqP.
by congr _%:R; nlia.
Qed.

Lemma residueD x y : residue (x + y)%ZZ = residue x + residue y.
Proof. by rewrite [RHS]addrACA -opprD -!natrD; apply: residue_diff; nlia. Qed.

Lemma residueN x : residue (- x)%ZZ = - residue x.
Proof. by rewrite /residue Z.opp_involutive opprB. Qed.

Lemma residueM x y : residue (x * y)%ZZ = residue x * residue y.
Proof.
rewrite [RHS]mulrBl !mulrBr opprB addrACA -opprD -!natrM -!natrD; apply: residue_diff.
by unfold is_true in *; nia.
Qed.

Lemma residue_of_N (a : N) : residue (Z.of_N a) = a%:R.
Proof. by rewrite (@residue_diff _ a 0%N) ?subr0 // nat_of_binE; lia. Qed.

Lemma residue_mod (p : N) z : p%:R = 0 :> R -> residue (z mod Z.of_N p)%ZZ = residue z.
Proof.
move=> p0; rewrite [in RHS](Z_div_mod_eq_full z (Z.of_N p)) residueD residueM residue_of_N.
by rewrite p0 mul0r add0r.
Qed.
End Residue.

Lemma residues_model (p : N) : prime p ->
  @models (residues p) (prime_field p) [fieldType of 'F_p] (fun a => a%:R)%R (residue _).
Proof.
move=> p_prime; have p0 := char_Fp_0 p_prime; split=> //= [|a|a b|a b|a b x y|a|a].
- exact: char_Fp.
- by rewrite residue_mod // residue_of_N.
- by rewrite residue_mod // residueD.
- by rewrite residue_mod // residueM.
- by rewrite residue_mod // -Z.add_opp_r residueD residueN !residueM.
- by move/Z.eqb_eq->; apply: subrr.
case: ifP => // positive below; rewrite (@residue_diff _ _ (Z.to_nat a) 0) ?subr0; last by nlia.
by rewrite -(dvdn_charf (char_Fp p_prime)) gtnNdvd ?nat_of_binE //; nlia.
Qed.

Theorem residues_serve (p : N) : prime p -> serves (residues p) (prime_field p).
Proof. by move=> p_prime P holds; split=> //; apply: holds (residues_model p_prime). Qed.
