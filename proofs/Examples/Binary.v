(** The checkers prove the distances of two known codes, and refuse false claims about them. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Binary.
From Certify.Checkers Require Import Codes.

(** Hamming's [7,4,3] code, in cyclic form. *)
Definition hamming_checks := [:: [:: 0; 2; 3; 4]; [:: 1; 3; 4; 5]; [:: 2; 4; 5; 6]]%num.
Definition hamming_rotation := [:: 1; 2; 3; 4; 5; 6; 0]%num.

Example hamming_distance : distance_exactly (binary_matrix 7 hamming_checks) 3.
Proof.
apply: (@distance_exactly_checked _ _ [:: hamming_rotation] [:: 0; 1; 3]%num).
vm_cast_no_check (erefl true).
Qed.

Example hamming_not_four : check_distance 7 hamming_checks [:: hamming_rotation] 4 = false.
Proof. by vm_compute. Qed.

Example false_symmetry :
  check_distance 7 hamming_checks [:: [:: 1; 0; 2; 3; 4; 5; 6]%num] 3 = false.
Proof. by vm_compute. Qed.

Example column_outside : check_distance 7 ([:: 7%num] :: hamming_checks) [::] 3 = false.
Proof. by vm_compute. Qed.

(** The bivariate bicycle codes of Bravyi et al., with A = x^3 + y + y^2 and B = y^3 + x + x^2,
    where x^l = y^6 = 1. The X checks are (A | B), and the Z checks (B^T | A^T). *)
Section Bicycle.
Variable l : nat.
Let cells := [seq (a, b) | a <- iota 0 l, b <- iota 0 6].
Let qubit half (g h : nat * nat) := N.of_nat ((half * l + (g.1 + h.1) %% l) * 6 + (g.2 + h.2) %% 6).
Let minus (g : nat * nat) := (l - g.1, 6 - g.2).
Let A := [:: (3, 0); (0, 1); (0, 2)].
Let B := [:: (0, 3); (1, 0); (2, 0)].
Let checks P Q := [seq map (qubit 0 g) P ++ map (qubit 1 g) Q | g <- cells].

Definition bicycle_x := checks A B.
Definition bicycle_z := checks (map minus B) (map minus A).
Definition bicycle_shifts :=
  [seq [seq qubit half g h | half <- [:: 0; 1], g <- cells] | h <- [:: (1, 0); (0, 1)]].
Definition bicycle_swap := [seq qubit half (minus g) (0, 0) | half <- [:: 1; 0], g <- cells].
End Bicycle.

Example bicycle_72_12_6 :
  let X := binary_matrix 72 (bicycle_x 6) in let Z := binary_matrix 72 (bicycle_z 6) in
  css_dimension X Z 12 /\ css_exactly X Z 6.
Proof.
split; first by apply: dimension_checked; vm_cast_no_check (erefl true).
apply: (@css_exactly_checked _ _ _ (bicycle_shifts 6) (Some (bicycle_swap 6))
          [:: 0; 6; 9; 12; 18; 33]%num).
vm_cast_no_check (erefl true).
Qed.

Example bicycle_not_seven :
  check_css 72 (bicycle_x 6) (bicycle_z 6) (bicycle_shifts 6) None 7 = false.
Proof. by vm_compute. Qed.

Example false_swap :
  check_css 72 (bicycle_x 6) (bicycle_z 6) [::] (Some (map N.of_nat (iota 0 72))) 6 = false.
Proof. by vm_compute. Qed.

Example sum_of_checks :
  check_word 72 (bicycle_z 6) (bicycle_x 6) (head [::] (bicycle_x 6)) 6 = false.
Proof. by vm_compute. Qed.
