(** The theorem for all parameters, with its degree computed in binary. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Superregular GivenSuperregular.
From Certify.Proofs Require Import NatLia Superregular.
From Certify.Checkers Require Import Residues.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition diagonal_degree (q : N) n m : N :=
  foldr (fun R sum => if m <= 2 * (R %/ n) then N.add (iter (2 * R - n * m) (N.mul q) 1%num) sum else sum)
        N0 (index_iota 0 (n * m.+1)).

Definition check_preservation q n m degree : bool :=
  N.ltb 1 q && N.leb (diagonal_degree q n m) degree.

Lemma diagonal_degreeE (q : N) n m : greatest_degree q n m = diagonal_degree q n m.
Proof.
rewrite /greatest_degree /diagonal_degree; elim: index_iota => [|R rest IH]; first by rewrite big_nil.
rewrite big_cons IH /=; case: ifP => // _; rewrite nat_of_add_bin; congr (_ + _).
by elim: (_ - _) => // e power; rewrite expnS iterS nat_of_mul_bin power.
Qed.

Theorem preservation_checked q n m degree :
  check_preservation q n m degree = true -> preserved_above q n m degree.
Proof.
case/andP=> /N.ltb_lt proper /N.leb_le enough K L emb alpha above.
apply: preservation_general => [|p nonzero small]; first by rewrite nat_of_binE; nlia.
by apply: above nonzero (leq_trans small _); rewrite diagonal_degreeE !nat_of_binE; nlia.
Qed.
